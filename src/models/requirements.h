/* Setting a program's requirements aside, and finding those that a model then breaks. They are its
 * constraints, the bounds of its choices, and its rules whose head is no atom. An #edge and a
 * theory atom in a head are set aside too, but only clingo can tell whether they are broken. Loops
 * through `not`, and the clash of `p` with `-p`, stay in force. */
#ifndef MODELS_REQUIREMENTS_H
#define MODELS_REQUIREMENTS_H

#include "models/timeline.h"
#include "problem/variant.h"
#include "problem/world.h"
#include "reduct/compile/clause.h"

/* An instance of a requirement that is broken. */
typedef struct {
    const Statement *statement;
    const Clause *denial; /* whose body holds: see reduct/compile/denial.h */
    Symbol *bindings;
    Moment moment; /* of its latest atom */
} BrokenInstance;

/* The broken instances of one statement. */
typedef struct {
    BrokenInstance first;
    uint64_t count;
} BrokenRequirement;

typedef VEC(BrokenRequirement) BrokenRequirementVec;

/* Whether only clingo can tell that it is broken. */
static inline bool requirement_is_opaque(const Statement *statement) {
    return statement->kind == STATEMENT_EDGE || statement_theory_head(statement) != NULL;
}

/* With `is_weighed`, each broken instance costs 1 at `priority`. */
void requirements_set_aside(Variant *variant, bool is_weighed, int32_t priority);

/* Earliest first. What has no time, such as a goal, comes last. */
BrokenRequirementVec requirements_broken(const World *world);

#endif
