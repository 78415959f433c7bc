/* Products in positive body atoms, such as `p(X,2*X)`. clingo evaluates the atom if the rest of the
 * body has bound its variables, and then the product wraps around. Otherwise it divides the numbers
 * of each candidate, and so never finds a product that overflows. */
#ifndef REDUCT_COMPILE_OVERFLOW_H
#define REDUCT_COMPILE_OVERFLOW_H

#include "reduct/compile/clause.h"

/* For an atom about whose surroundings nothing is known. */
Overflow overflow_of_atom(const Expr *atom);

/* Marks the atoms of a clause's body that clingo can only match by dividing. */
void overflow_settle(const Clause *clause);

/* Whether a product in a term, all of whose variables are bound, overflows. */
bool product_overflows(const Symbols *symbols, const Expr *term, const Symbol *bindings);

#endif
