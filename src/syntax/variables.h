/* The global variables of a statement. */
#ifndef SYNTAX_VARIABLES_H
#define SYNTAX_VARIABLES_H

#include "syntax/ast.h"

/* Appends the names that `names` does not hold yet, in the order in which they first occur.
 * A variable is global if it occurs somewhere outside aggregate elements and conditional literals.
 * A disjunction's element without a condition is not a conditional literal. */
void statement_global_variables(const Statement *statement, Arena *arena, SymbolVec *names);

void element_variables(const Element *element, Arena *arena, SymbolVec *names);

/* clingo moves the condition of a choice with one element and no bounds into the body. So in
 * `{ a(X) : b(X) } :- #count { X : c(X) } > 1` the count is for one X at a time. This appends the
 * variables that such an element shares with the body. */
void statement_captured_variables(const Statement *statement, Arena *arena, SymbolVec *names);

#endif
