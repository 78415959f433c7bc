/* The values of a theory's variables, as its solver prints them with a model: either among the
 * atoms, as in `dl(x,3)`, or as `x=3 y=0` on the line after a heading. */
#ifndef SOLVER_ASSIGNMENT_H
#define SOLVER_ASSIGNMENT_H

#include "base/symbol_scan.h"
#include "solver/model.h"
#include "syntax/program.h"

/* False for an atom that may be the program's own. */
bool assignment_of_atom(const Program *program, Symbol atom, TheoryValue *value);

/* A solver prints it after the model, and a script that drives clingo before. */
typedef enum { ASSIGNMENT_NONE, ASSIGNMENT_AFTER_MODEL, ASSIGNMENT_BEFORE_MODEL } AssignmentPlace;

AssignmentPlace assignment_heading(Slice line);

/* Appends the pairs, as far as it can read them. */
void assignment_read(Arena *arena, SymbolScanner *scanner, Slice line, TheoryValues *values);

/* Writes theory atoms that hold the solver to the values. False if it knows none that do. */
bool assignment_write_pins(Text *out, const Program *program, const TheoryValues *values);

#endif
