/* The named variables of a term or a statement. Each function appends the names that `names` does
 * not hold yet, in the order of their first occurrence in the text. */
#ifndef SYNTAX_VARIABLES_H
#define SYNTAX_VARIABLES_H

#include "syntax/ast.h"

void term_variables(const Term *term, Arena *arena, SymbolVec *names);

/* A variable is global if it occurs somewhere outside aggregate elements and conditional literals.
 * A disjunction's element without a condition is not a conditional literal. */
void statement_global_variables(const Statement *statement, Arena *arena, SymbolVec *names);

#endif
