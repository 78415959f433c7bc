/* Finding a conflict: first among the requirements as written, then among their instances. */
#ifndef ANALYSIS_WHY_UNSAT_CULPRITS_H
#define ANALYSIS_WHY_UNSAT_CULPRITS_H

#include "analysis/why_unsat/relaxation.h"

/* A conflict as clingo is to enforce it. */
typedef struct {
    RelaxationPlan plan;
    SymbolVec atoms; /* ENFORCED ones */
} Enforcement;

Enforcement enforcement_of_all(const Rulebook *book);

/* All the requirements together must have no model. The facts of the conflict are left empty. */
Status culprits_find(const Rulebook *book, Conflict *conflict, Enforcement *enforcement);

#endif
