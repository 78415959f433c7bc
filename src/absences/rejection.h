/* Why a saved answer is not a model: the first place, in the order of time and of derivation, at
 * which its candidate departs from it or breaks a requirement. Since the answer fixes the choices,
 * there are no cases to go through. */
#ifndef ABSENCES_REJECTION_H
#define ABSENCES_REJECTION_H

#include "absences/reasons.h"
#include "models/given_model.h"

typedef enum {
    DIVERGENCE_LACKING,  /* the answer has an atom that cannot be chosen or derived */
    DIVERGENCE_UNLISTED, /* the rules add a shown atom that the answer lacks */
    DIVERGENCE_BROKEN,   /* the first of the candidate's broken requirements */
    DIVERGENCE_OPAQUE,   /* none of those, so it is an #edge or the theory */
} DivergenceKind;

typedef struct {
    const GivenModel *given;
    Candidate candidate;
    DivergenceKind kind;
    Symbol listed;  /* the atom or the printed term that is lacking or unlisted */
    int64_t time;   /* or NO_TIME */
    uint64_t later; /* the number of other divergences */

    /* What takes part in the first. */
    IdVec proofs;          /* a StepId for each true atom that matters */
    IdVec missing;         /* a ReasonId for each false atom */
    BlockerVec aggregates; /* each as the opposite literal, which fails */
    Reasons *reasons;
} Rejection;

/* STATUS_WRONG_PREMISE if the problem's saved answer is a model. */
Status rejection_find(Problem *problem, Rejection *rejection);

/* The same for the candidate that it holds, which the caller knows to be no model. */
Status rejection_explain(Rejection *rejection);

/* As in JSON: "lacking", "unlisted", "broken" or "opaque". */
const char *divergence_name(DivergenceKind kind);

#endif
