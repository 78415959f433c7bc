#include "base/sort.h"

#include <string.h>

enum { STACK_IDS = 512 };

typedef struct {
    IdOrder *order;
    const void *context;
    uint32_t *spare;
} Sorter;

static void merge_sort(const Sorter *sorter, uint32_t *ids, uint32_t count) {
    if (count < 2) {
        return;
    }
    const uint32_t half = count / 2;
    merge_sort(sorter, ids, half);
    merge_sort(sorter, ids + half, count - half);
    if (sorter->order(sorter->context, ids[half - 1], ids[half]) <= 0) {
        return;
    }
    memcpy(sorter->spare, ids, half * sizeof *ids);
    for (uint32_t left = 0, right = half, out = 0; left < half; out++) {
        const bool take_right =
            right < count && sorter->order(sorter->context, ids[right], sorter->spare[left]) < 0;
        ids[out] = take_right ? ids[right++] : sorter->spare[left++];
    }
}

void ids_sort_by(Arena *scratch, uint32_t *ids, uint32_t count, IdOrder *order,
                 const void *context) {
    uint32_t spare[STACK_IDS];
    Arena *arena = count / 2 > STACK_IDS ? arena_new(scratch) : NULL;
    const Sorter sorter = {order, context,
                           arena != NULL ? ARENA_ARRAY(arena, uint32_t, count / 2) : spare};
    merge_sort(&sorter, ids, count);
    arena_free(arena);
}
