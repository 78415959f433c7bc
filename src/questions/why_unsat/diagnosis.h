/* Why a program has no stable model. */
#ifndef QUESTIONS_WHY_UNSAT_DIAGNOSIS_H
#define QUESTIONS_WHY_UNSAT_DIAGNOSIS_H

#include "questions/why_unsat/nearest_model.h"
#include "standings/conflict.h"
#include "standings/foundation.h"
#include "warnings/pitfalls.h"

typedef struct {
    Problem *problem;
    Deductions deductions; /* the last is the contradiction */
    Conflict conflict;
    Foundation foundation;
    bool has_enough_facts;  /* the conflict needs each of the foundation's facts, and no other */
    bool has_minimal_facts; /* moreover, no other conflict takes its place without one of them */
    NearestModel nearest;
    const Pitfalls *hints;
    bool is_endless; /* an incremental program has no model up to its horizon, and would go on */
    bool has_cancelled_external; /* see ObservedExternals.is_presumed */
} Diagnosis;

/* STATUS_WRONG_PREMISE if the program has a model. */
Status diagnosis_make(Problem *problem, Diagnosis *diagnosis);

/* That of the nearest model; NULL if there is none. */
static inline World *diagnosis_world(const Diagnosis *diagnosis) {
    return diagnosis->nearest.reasons != NULL ? diagnosis->nearest.reasons->world : NULL;
}

#endif
