/* Whether another model has an atom that this one lacks, and what that would take. */
#ifndef QUESTIONS_WHY_NOT_PROSPECT_H
#define QUESTIONS_WHY_NOT_PROSPECT_H

#include "analysis/reasons/reasons.h"
#include "base/budget.h"
#include "questions/why_unsat/conflict.h"

typedef struct {
    Verdict possible;

    /* If it is possible: the choices that differ in the nearest model that has it. */
    SymbolVec gained, lost;
    bool is_fewest;    /* proved to be as few as can be */
    const Model *best; /* of those that have it, if the program optimises; else NULL */

    Conflict conflict; /* if it is not: what forbids it; no culprits if no rule can derive it */
} Prospect;

/* The searches are bounded, so `possible` may be undecided. */
Status prospect_find(Problem *problem, const Reasons *reasons, const Term *goal,
                     Prospect *prospect);

#endif
