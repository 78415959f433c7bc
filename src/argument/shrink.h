/* Shrinking a set of parts that cannot hold together, by searches in the ground program. */
#ifndef ARGUMENT_SHRINK_H
#define ARGUMENT_SHRINK_H

#include "ground/search.h"

/* Adds to an excerpt, in which every requirement starts out waived, what the conflict stands on,
 * and makes each part apply unless `waivers[part]` is true. */
typedef void PartWriter(const void *context, Excerpt *excerpt, const Lit *waivers);

typedef struct {
    Searcher *searcher;
    const Loops *loops;
    PartWriter *write;
    const void *context;
    uint32_t part_count;
    /* Where there is a choice, the earlier ones stay. Waiving a part must never lose a model. */
    IdVec parts;
    bool keeps_all;  /* it only finds out whether they are minimal */
    bool is_minimal; /* the result: without any one of `parts`, there is a model */
} Shrinking;

/* Removes parts, and keeps the order of the rest. When the budget ends, it stops with what it has.
 */
Status shrink(Arena *arena, Shrinking *shrinking);

/* Whether these parts alone have a model. */
Status shrink_test(Arena *arena, const Shrinking *shrinking, Ids parts, Satisfiability *result);

/* Adds to the set `critical` each of the parts without which, alone, there is a model. One search
 * finds them all; `is_complete` says whether it did. Those in the set already are not tried. */
Status shrink_find_critical(Arena *arena, const Shrinking *shrinking, Table *critical,
                            bool *is_complete);

#endif
