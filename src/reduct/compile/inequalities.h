/* From clingo 5.6, comparisons alone can make a variable safe: `1 < X < 5`, `0 <= Y <= X`. */
#ifndef REDUCT_COMPILE_INEQUALITIES_H
#define REDUCT_COMPILE_INEQUALITIES_H

#include "reduct/compile/clause.h"

typedef struct {
    int64_t low, high;
} IntegerRange;

/* A range that holds every value of an unbound variable that the linear comparisons and the
 * intervals of the conjunction allow. False if they do not bound it on both sides. */
bool inequalities_bound(Arena *arena, Symbols *symbols, const Conjunction *conjunction,
                        const Symbol *bindings, Slot slot, IntegerRange *range);

#endif
