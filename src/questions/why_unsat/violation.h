/* Why a model violates one ground instance of a requirement. */
#ifndef QUESTIONS_WHY_UNSAT_VIOLATION_H
#define QUESTIONS_WHY_UNSAT_VIOLATION_H

#include "analysis/reasons/reasons.h"
#include "questions/why_unsat/rulebook.h"

typedef struct {
    Citation citation;
    const char *instance;
    StringVec remarks; /* what its aggregates come to, and the heads that it fails to derive */
    SymbolVec present; /* the true atoms that take part, in the order of the body */
    IdVec proofs;      /* a StepId for each of those */
    IdVec missing;     /* a ReasonId for each false atom that takes part */
} Violation;

/* It works in the world of `reasons`, and only asks for them: reasons_find is left to the caller.
 */
Status violation_explain(const Rulebook *book, Reasons *reasons, Symbol name, Violation *violation);

#endif
