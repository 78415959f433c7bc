/* The nearest thing to a model (see nearest_despite), and how it breaks the conflict. */
#ifndef QUESTIONS_WHY_UNSAT_NEAREST_MODEL_H
#define QUESTIONS_WHY_UNSAT_NEAREST_MODEL_H

#include "absences/reasons.h"
#include "problem/grounded.h"

typedef struct {
    InstanceId instance;
    Givens givens;     /* its background, and what its aggregates come to */
    SymbolVec present; /* the true atoms that take part */
    IdVec proofs;      /* a StepId for each of those */
    IdVec missing;     /* a ReasonId for each false atom that takes part */
} Violation;

typedef struct {
    Verdict has_others; /* unless there are none, the model ignores what is outside the conflict */
    Reasons *reasons;   /* with the model's world; NULL if time ran out before one was found */
    VEC(Violation) violations;
} NearestModel;

/* It only asks for the reasons: reasons_find is left to the caller. */
Status nearest_model_find(Problem *problem, const Grounded *grounded, const Refutation *refutation,
                          NearestModel *nearest);

/* Whether it is proved that no model violates fewer instances. */
static inline bool nearest_model_is_proved(const NearestModel *nearest) {
    return nearest->has_others == VERDICT_NO && nearest->violations.count == 1;
}

#endif
