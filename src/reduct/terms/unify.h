/* Matching a term against a symbol, from left to right.
 *
 * Arithmetic with one unknown is solved where that is exact. A subterm that can be neither
 * evaluated nor solved is passed over, to be matched again once more variables are bound. */
#ifndef REDUCT_TERMS_UNIFY_H
#define REDUCT_TERMS_UNIFY_H

#include "reduct/terms/expr.h"

typedef enum {
    /* As clingo matches a body: `2*X` is solved by division. */
    SOLVE_LINEAR,
    /* For a head, which clingo evaluates: `2*X` may have overflowed, so division can miss X. */
    SOLVE_BIJECTIVE,
} Solving;

/* False if they differ. Variables bound on the way stay bound, even then. */
bool unify(Symbols *symbols, const Expr *pattern, Symbol value, Solving solving, Symbol *bindings);

/* What the planner binds a variable to, since it knows no values. */
enum { SOME_NUMBER = 3 };

/* A dry run: binds to SOME_NUMBER the variables that unify would bind, and appends their slots to
 * `bound`. Returns whether no subterm would be passed over. */
bool unify_dry(const Expr *pattern, Solving solving, Symbol *bindings, Arena *arena, IdVec *bound);

#endif
