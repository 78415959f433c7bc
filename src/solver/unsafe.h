/* Why clingo calls a variable unsafe. It says only that it is. */
#ifndef SOLVER_UNSAFE_H
#define SOLVER_UNSAFE_H

#include "syntax/program.h"

/* Notes on the occurrences that seem to bind the variable, in the statement around `place`. */
void unsafe_explain(Diagnostics *diagnostics, const Program *program, Span place, Slice variable);

#endif
