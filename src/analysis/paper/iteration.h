/* The direct-consequences operator, iterated from the bottom interpretation to its fixpoint. */
#ifndef ANALYSIS_PAPER_ITERATION_H
#define ANALYSIS_PAPER_ITERATION_H

#include "analysis/paper/ground_reduct.h"

typedef struct {
    Symbol atom;
    Value before, after;
} Change;

/* What one application of the operator changed, sorted by name. Never empty. */
typedef VEC(Change) Round;

typedef struct {
    const GroundReduct *ground;
    VEC(Round) rounds;
    const char *limit; /* why the next round is missing; NULL if it changes nothing */
} Iteration;

typedef enum { WITH_LABELS, WITHOUT_LABELS } LabelUse;

Iteration iteration_of(const GroundReduct *ground, LabelUse labels);

#endif
