/* The answers of `explain` and `solve`: what the reports and the pictures show. */
#ifndef ANALYSIS_EXPLANATION_H
#define ANALYSIS_EXPLANATION_H

#include "analysis/findings/finding.h"
#include "solver/model.h"

typedef struct {
    Cause cause;
    bool minimal; /* proved to be in the canonical form; false when that is undecided */
    StepId proof; /* checked */
} ProvedCause;

typedef struct {
    Symbol atom;
    const ProvedCause *causes; /* at least one, lowest proof first */
    uint32_t cause_count;
    bool complete; /* these are all the causes */
    bool has_more; /* more are known to exist; if neither flag is set, that is undecided */
} AtomCauses;

/* Atoms of one model with their causes. */
typedef struct {
    struct World *world;
    const Model *model;
    const Proofs *proofs;
    VEC(AtomCauses) atoms;
    Findings findings;
    const struct Standings *standings; /* one for each atom; NULL if they were not asked for */
    const struct Pitfalls *hints;      /* likewise */
    StringVec notes; /* sentences for the reader, such as why this model was chosen */
} Explanation;

#endif
