/* Finding the parts of derivations that add nothing. A finding is never wrong; what a budget
 * leaves open is listed as undecided. */
#ifndef QUESTIONS_REDUNDANCY_REDUNDANCY_H
#define QUESTIONS_REDUNDANCY_REDUNDANCY_H

#include "models/model_choice.h"
#include "redundancy/finding.h"

/* Proofs that show a finding. */
typedef struct {
    uint32_t finding; /* an index into Findings.list */
    StepId proof;     /* it ends with the rule of the finding */
    StepId stronger;  /* it makes that one needless; may be NO_ID */
} Illustration;

typedef VEC(Illustration) IllustrationVec;

typedef struct {
    const World *world;            /* of the examples */
    Findings findings;             /* in the order of their advice */
    IllustrationVec illustrations; /* of the first few findings, whose marks are in these proofs */
    const char *scope;             /* "in this model, under these labels" */
    StringVec notes;
    bool only_safe;
    uint32_t untold; /* findings that were then left out, though they may be safe */
} Redundancy;

/* In one model, for what some true atoms depend on, or for the whole program if `atoms` is NULL.
 * It runs no solver, and so leaves safety untested. */
Status redundancy_in_world(World *world, const SymbolVec *atoms, Redundancy *redundancy);

typedef struct {
    Problem *problem;
    GoalVec goals;        /* narrow it to the atoms that match, and to the models that have one */
    uint32_t most_models; /* as choose_models takes it */
    bool only_safe;
} RedundancyRequest;

/* What holds in each of the models. */
Status redundancy_in_models(const RedundancyRequest *request, Redundancy *redundancy);

#endif
