/* What is wrong with an interpretation's true atoms, whatever their values. */
#ifndef QUESTIONS_VERIFY_CLASSICAL_H
#define QUESTIONS_VERIFY_CLASSICAL_H

#include "questions/verify/verification.h"
#include "questions/verify/written.h"
#include "reduct/compile/clause.h"

/* Adds a failure for each ground rule whose body holds and whose head does not, and each clash. */
Status find_violations(Verification *verification, const WrittenInterpretation *written);

/* The instance of the statement that gives `head`, as text. `clause` is NULL for a ground fact. */
const char *instance_spelling(World *world, const Clause *clause, Symbol head,
                              const Symbol *bindings);

#endif
