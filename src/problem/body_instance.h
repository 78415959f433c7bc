/* A conjunction that the user asks about, matched in one model as the body of a rule would be. */
#ifndef PROBLEM_BODY_INSTANCE_H
#define PROBLEM_BODY_INSTANCE_H

#include "problem/world.h"
#include "reduct/compile/compile.h"

typedef struct {
    const Clause *clause; /* NULL if no instance holds */
    const Symbol *bindings;
    SymbolVec present; /* its atoms, then those that it counts, without repeats */
    SymbolVec absent;  /* the patterns under `not` */
    bool has_repeat;   /* two of its literals match one atom */
} BodyInstance;

/* One for each way of resolving its pools. To see all steps, match them at the time UNBORN. */
ClauseVec body_clauses(const World *world, Literals body);

/* An instance that holds, and if one is soon found, one whose atoms all differ. It is an error if a
 * variable gets no value. */
Status body_instance_find(const World *world, Literals body, BodyInstance *instance);

#endif
