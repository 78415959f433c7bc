/* Comparing the models that clingo finds with a set of atoms, within clingo. */
#ifndef MODELS_LISTED_ATOMS_H
#define MODELS_LISTED_ATOMS_H

#include "problem/variant.h"

/* As a priority: no difference is allowed at all. */
enum { FORBIDDEN = TOP_PRIORITY };

/* Each atom of a predicate of the program that is true but not listed, or listed but not true,
 * costs 1 at `priority`. */
void listed_atoms_compare(Variant *variant, const SymbolVec *listed, int32_t priority);

#endif
