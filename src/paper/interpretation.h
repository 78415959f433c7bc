/* A causal interpretation of a ground reduct, and what a rule gives under it. */
#ifndef PAPER_INTERPRETATION_H
#define PAPER_INTERPRETATION_H

#include "paper/ground_reduct.h"
#include "problem/world.h"

typedef struct {
    Algebra algebra;
    Reduct *reduct;
    bool ignores_labels; /* every rule has the label 1, so that values are classical */
    Value *values;       /* by node */
    uint32_t *epochs;    /* by node: when the value of an aggregate or a tuple was computed */
    uint32_t epoch;
} Interpretation;

/* Every atom is 0. The reduct must not grow any more. */
Interpretation interpretation_new(const GroundReduct *ground, Budget *budget);

void interpretation_set(Interpretation *interpretation, NodeId atom, Value value);

/* `(I(L1) * ... * I(Lm)) · t`. As in the algebra, it means nothing once the budget is exhausted. */
Value interpretation_apply(Interpretation *interpretation, WayId rule);

/* A whole value in the form that reports take. Its causes have no proofs. */
AtomCauses atom_with_value(Arena *arena, Symbol atom, Value value);

#endif
