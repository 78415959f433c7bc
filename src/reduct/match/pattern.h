/* An atom that is only partly known. It is a symbol in which some constants are holes: `_`, or a
 * variable's name where a hole occurs twice. No program can write those constants, so a pattern is
 * interned, compared and printed like any symbol. */
#ifndef REDUCT_MATCH_PATTERN_H
#define REDUCT_MATCH_PATTERN_H

#include "reduct/match/match.h"

typedef Symbol Pattern;

/* Arithmetic on an unbound variable becomes a hole. NO_SYMBOL if an operation is undefined. */
Pattern pattern_of_expr(Symbols *symbols, const Expr *expr, const Symbol *bindings);

bool pattern_is_hole(const Symbols *symbols, Pattern pattern);
bool pattern_has_hole(const Symbols *symbols, Pattern pattern);

/* The number of its subterms, counted no further than `most`. */
uint32_t pattern_size(const Symbols *symbols, Pattern pattern, uint32_t most);

/* Each hole becomes a variable, with a slot that is appended to `slot_names`. */
const Expr *pattern_expr(Arena *arena, Symbols *symbols, Pattern pattern, SymbolVec *slot_names);

/* The first true atom that matches and is born by `now`, or NO_SYMBOL. */
Symbol pattern_first_match(Matcher *matcher, Pattern pattern, Time now);

/* Appends them all. */
void pattern_matches(Matcher *matcher, Pattern pattern, Time now, Arena *arena, SymbolVec *atoms);

#endif
