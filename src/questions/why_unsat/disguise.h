/* clingo forbids `p` with `-p` by a constraint of its own, which cannot be dropped. So in what it
 * is given, each `-p(X)` is disguised as an ordinary atom, and the constraint is written out. */
#ifndef QUESTIONS_WHY_UNSAT_DISGUISE_H
#define QUESTIONS_WHY_UNSAT_DISGUISE_H

#include "syntax/ast.h"

/* Starts the name of every atom that the user did not write. */
#define AUXILIARY "__causaldbg_"

/* A copy with its strongly negated atoms disguised; the statement itself if it has none. */
const Statement *statement_disguised(Arena *arena, Symbols *symbols, const Statement *statement);

/* The user's atom for one of clingo's; NO_SYMBOL for any other auxiliary atom. */
Symbol atom_revealed(Symbols *symbols, Symbol atom);

#endif
