/* Body literals that keep clingo from using the instances of a clause that an erasure removes. */
#ifndef QUESTIONS_WHAT_IF_GUARDS_H
#define QUESTIONS_WHAT_IF_GUARDS_H

#include "questions/what_if/erased_labels.h"
#include "reduct/compile/clause_text.h"
#include "reduct/labels/labelling.h"

/* A %!trace annotation that can give an erased text. */
typedef struct {
    Name predicate;
    const char *pattern, *condition;
    uint32_t erased; /* an index into the erasure */
} ErasedTrace;

typedef struct {
    Compiler compiler;
    Diagnostics *diagnostics;
    const ErasedLabels *erasure;
    Labelling *labelling;
    VEC(ErasedTrace) traces;
    bool *is_met;  /* by erased label: whether some rule can have it */
    Status status; /* of the first failure */
} Guards;

Guards guards_new(const Problem *problem, const ErasedLabels *erasure, Labelling *labelling);

/* Whether the label, or the family of this name, is erased. It marks what it finds as met. */
bool guards_erase(Guards *guards, Label label);

/* Appends to `alternatives` the guards, each `; literal; literal`, under any of which the clause's
 * own label is not 0. None means that it always is, and an empty one that it never is. */
void guards_of_label(Guards *guards, ClauseText *clause, StringVec *alternatives);

/* The guard under which no %!trace label of the clause's head is erased; often empty. */
const char *guard_of_traces(Guards *guards, ClauseText *clause);

#endif
