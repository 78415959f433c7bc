/* Holding a written interpretation to the paper's definitions of model, least and stable. */
#ifndef QUESTIONS_VERIFY_VERIFICATION_H
#define QUESTIONS_VERIFY_VERIFICATION_H

#include "problem/problem.h"
#include "problem/world.h"

typedef enum {
    FAILURE_RULE,       /* its inequality does not hold */
    FAILURE_CONSTRAINT, /* or the head of a choice rule, or of a disjunction */
    FAILURE_CLASH,      /* an atom and its strong negation are both true */
    FAILURE_NOT_LEAST,  /* the atom has a cause that the least model does not give it */
    FAILURE_UNSTABLE,   /* clingo rejects the true atoms, for none of these reasons */
} FailureKind;

/* With the fields that apply. */
typedef struct {
    FailureKind kind;
    Symbol atom;
    Span span;            /* of the rule, or of the atom's line in the interpretation */
    const char *instance; /* the ground rule */
    Value excess;         /* what is not `≤ bound`; 0 if it is not known */
    AtomCauses bound;     /* the atom's value: as written for a rule, else in the least model */
} Failure;

enum { MOST_FAILURES = 20 };

typedef struct {
    World *world; /* of the atoms that are not 0 */
    Verdict is_model, is_least, is_stable;
    VEC(Failure) failures; /* of the first property that fails; up to MOST_FAILURES */
    bool has_more_failures;
} Verification;

/* `file` holds lines `atom = term`, and must be among the program's sources. Other atoms are 0. */
Status verification_of(Problem *problem, const SourceFile *file, Verification *verification);

/* False, once there are too many. */
bool verification_add(Verification *verification, Failure failure);

#endif
