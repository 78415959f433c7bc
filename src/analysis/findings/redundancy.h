/* Finding the parts of derivations that add nothing. A finding is never wrong; what a budget
 * leaves open is listed as undecided. */
#ifndef ANALYSIS_FINDINGS_REDUNDANCY_H
#define ANALYSIS_FINDINGS_REDUNDANCY_H

#include "analysis/model/model_choice.h"

/* Proofs that show a finding. */
typedef struct {
    uint32_t finding; /* an index into Findings.list */
    StepId proof;     /* it ends with the rule of the finding */
    StepId stronger;  /* it makes that one needless; may be NO_ID */
} Illustration;

typedef struct {
    const World *world; /* of the examples */
    Findings findings;
    VEC(Illustration)
    illustrations;     /* of the first few findings, whose marks are in these proofs */
    const char *scope; /* "in this model, under these labels" */
    StringVec notes;
} Redundancy;

/* In one model, for what some true atoms depend on, or for the whole program if `atoms` is NULL. */
Status redundancy_in_world(World *world, const SymbolVec *atoms, Redundancy *redundancy);

/* What holds in each of up to `most_models` models, as choose_models takes that. Goals narrow it to
 * the atoms that match them, and to the models that have such an atom. */
Status redundancy_in_models(Problem *problem, const GoalVec *goals, uint32_t most_models,
                            Redundancy *redundancy);

/* Fills in the findings of an explanation made in `world`, without unused rules and minor findings.
 * It takes a few milliseconds, whatever the size of the proofs. */
Status redundancy_annotate(World *world, Explanation *explanation);

#endif
