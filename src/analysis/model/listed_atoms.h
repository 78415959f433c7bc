/* Comparing the models that clingo finds with a set of atoms, within clingo. */
#ifndef ANALYSIS_MODEL_LISTED_ATOMS_H
#define ANALYSIS_MODEL_LISTED_ATOMS_H

#include "analysis/extra_rules.h"

/* As a priority: no difference is allowed at all. */
enum { FORBIDDEN = TOP_PRIORITY };

/* Each atom of a predicate of the program that is true but not listed, or listed but not true,
 * costs 1 at `priority`. It must be the last addition to `rules`. */
void listed_atoms_compare(ExtraRules *rules, const Program *program, const SymbolVec *listed,
                          int32_t priority);

/* Drops the atoms that listed_atoms_compare added to a model. */
void listed_atoms_drop(const Symbols *symbols, Model *model);

#endif
