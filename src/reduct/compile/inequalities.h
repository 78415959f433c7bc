/* From clingo 5.6, comparisons alone can make a variable safe: `1 < X < 5`, `0 <= Y <= X`.
 * It infers their ranges as if numbers did not wrap around, and passes over any value outside. */
#ifndef REDUCT_COMPILE_INEQUALITIES_H
#define REDUCT_COMPILE_INEQUALITIES_H

#include "reduct/compile/clause.h"

typedef struct {
    Slot slot;
    int64_t low, high;
} SlotRange;

typedef VEC(SlotRange) SlotRanges;

/* A range that holds every value of an unbound variable that the linear comparisons and the
 * intervals of the conjunction allow. False if they do not bound it on both sides. */
bool inequalities_bound(Arena *arena, Symbols *symbols, const Conjunction *conjunction,
                        const Symbol *bindings, Slot slot, SlotRange *range);

/* The same for each variable that they bound. The conjunction must have a slot. */
SlotRanges inequalities_ranges(Arena *arena, Symbols *symbols, const Conjunction *conjunction,
                               const Symbol *bindings);

#endif
