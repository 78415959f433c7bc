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

typedef struct {
    const GroundReduct *ground;
    VEC(Round) rounds;
    const char *limit; /* why the next round is missing; NULL if it changes nothing */
} Iteration;

typedef enum { WITH_LABELS, WITHOUT_LABELS } LabelUse;

Iteration iteration_of(const GroundReduct *ground, LabelUse labels);

#endif
