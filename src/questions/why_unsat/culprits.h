/* Finding a conflict: first among the requirements as written, then among their instances. */
#ifndef QUESTIONS_WHY_UNSAT_CULPRITS_H
#define QUESTIONS_WHY_UNSAT_CULPRITS_H

#include "questions/why_unsat/relaxation.h"

/* A variant of the program that has no model. */
typedef struct {
    RelaxationPlan plan;
    SymbolVec rules; /* the ENFORCED atoms of whole requirements */
    SymbolVec facts; /* those of the plan's optional facts that are asserted */
} Enforcement;

Enforcement enforcement_of_all(const Rulebook *book);

/* Starts the conflict with its culprits. All the requirements together must have no model. */
Status culprits_find(const Rulebook *book, Conflict *conflict, Enforcement *enforcement);

/* Adds their instances, and prefers those that conflict with only the enforcement's facts. */
Status culprits_narrow(const Rulebook *book, const Enforcement *enforcement, Conflict *conflict);

#endif
