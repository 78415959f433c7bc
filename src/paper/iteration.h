/* The direct-consequences operator, iterated from the bottom interpretation to its fixpoint. */
#ifndef PAPER_ITERATION_H
#define PAPER_ITERATION_H

#include "paper/ground_reduct.h"

typedef struct {
    Symbol atom;
    Value before, after;
} ValueChange;

/* What one application of the operator changed, sorted by name. Never empty. */
typedef VEC(ValueChange) Round;

/* Why the next round is missing. */
typedef enum {
    ITERATION_COMPLETE, /* it changes nothing */
    ITERATION_TOO_LARGE,
    ITERATION_TOO_MANY_CAUSES,
} IterationEnd;

typedef struct {
    const GroundReduct *ground;
    VEC(Round) rounds;
    IterationEnd end;
    Symbol crowded; /* the atom that has more than `most_causes` */
    uint32_t most_causes;
} Iteration;

typedef enum { WITH_LABELS, WITHOUT_LABELS } LabelUse;

Iteration iteration_of(const GroundReduct *ground, LabelUse labels);

#endif
