/* Finding the names that may be one typo from another, without comparing it with them all. Two such
 * names are equal, but for case, once each has lost at most one letter. */
#ifndef WARNINGS_TYPO_INDEX_H
#define WARNINGS_TYPO_INDEX_H

#include "base/table.h"
#include "base/text.h"
#include "base/vec.h"

/* Zeroed, it is empty. */
typedef struct {
    Table ids; /* by the hash of each such remainder */
} TypoIndex;

void typo_index_add(Arena *arena, TypoIndex *index, Slice name, uint32_t id);

/* In rising order, the ids of all names that are equal to it or pass spelling_is_typo, among a few
 * others. */
IdVec typo_index_find(Arena *arena, const TypoIndex *index, Slice name);

#endif
