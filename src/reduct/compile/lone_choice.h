/* clingo moves the condition of a choice with one element and no bounds into the body, and then
 * joins it with the elements of the body's aggregates, whose local variables it confuses with those
 * of the condition. So `{ a(X) : b(X) } :- #count { X : c(X) } > 1.` counts only the X with b(X).
 */
#ifndef REDUCT_COMPILE_LONE_CHOICE_H
#define REDUCT_COMPILE_LONE_CHOICE_H

#include "reduct/compile/compile.h"

/* The statement itself, or a copy of such a rule whose aggregates say what clingo counts. */
const Statement *statement_as_grounded(Compiler *compiler, const Statement *statement);

#endif
