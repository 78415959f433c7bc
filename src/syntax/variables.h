/* The global variables of a statement. */
#ifndef SYNTAX_VARIABLES_H
#define SYNTAX_VARIABLES_H

#include "syntax/ast.h"

/* Appends the names that `names` does not hold yet, in the order in which they first occur.
 * A variable is global if it occurs somewhere outside aggregate elements and conditional literals.
 * A disjunction's element without a condition is not a conditional literal. */
void statement_global_variables(const Statement *statement, Arena *arena, SymbolVec *names);

void element_variables(const Element *element, Arena *arena, SymbolVec *names);

/* Appends those of the statement's global variables that occur in one literal of its body. */
void literal_global_variables(const Statement *statement, const Literal *literal, Arena *arena,
                              SymbolVec *names);

/* A variable that is local both in the condition of `chosen` and in `counted`, or NO_SYMBOL. */
Name shared_local_variable(Arena *scratch, const Statement *rule, const Element *chosen,
                           const Element *counted);

/* Such a variable, of an element of a choice without bounds and of an aggregate in its body. If the
 * choice has no other element, clingo confuses the two: see reduct/compile/lone_choice.h. */
Name choice_confusable_variable(Arena *scratch, const Statement *statement);

#endif
