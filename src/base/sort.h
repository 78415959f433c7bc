/* Sorting ids by what they stand for, which qsort cannot do without global state. */
#ifndef BASE_SORT_H
#define BASE_SORT_H

#include "base/arena.h"

typedef int IdOrder(const void *context, uint32_t left, uint32_t right);

/* Stable, and linear on sorted input. It leaves nothing in `scratch`. */
void ids_sort_by(Arena *scratch, uint32_t *ids, uint32_t count, IdOrder *order,
                 const void *context);

#endif
