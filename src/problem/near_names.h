/* What a user may have meant by a name that leads nowhere. */
#ifndef PROBLEM_NEAR_NAMES_H
#define PROBLEM_NEAR_NAMES_H

#include "solver/model.h"
#include "syntax/program.h"

/* "the program never mentions flys/1; did you mean flies/1?" NULL if it does mention it. */
const char *unknown_predicate_words(Arena *arena, const Program *program, Signature signature);

/* The text of a string or a constant. `bytes` is NULL for other terms, which have no spelling. */
Slice symbol_word(const Symbols *symbols, Symbol term);

/* A true atom that differs from `atom` only by a slip in the spelling of one argument, or
 * NO_SYMBOL. */
Symbol near_true_atom(const Symbols *symbols, const Model *model, Symbol atom);

#endif
