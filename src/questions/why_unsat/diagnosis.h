/* Why a program has no stable model. */
#ifndef QUESTIONS_WHY_UNSAT_DIAGNOSIS_H
#define QUESTIONS_WHY_UNSAT_DIAGNOSIS_H

#include "questions/why_unsat/violation.h"

typedef struct {
    Conflict conflict;

    /* The nearest thing to a model. Both are NULL if none was found in time. */
    World *world;
    const Reasons *reasons;
    VEC(Violation) violations;
    bool is_nearest; /* it is proved that no model violates fewer instances */

    StringVec notes;
} Diagnosis;

/* STATUS_WRONG_PREMISE if the program has a model. */
Status diagnosis_make(Problem *problem, Diagnosis *diagnosis);

#endif
