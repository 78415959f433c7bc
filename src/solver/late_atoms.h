/* Atoms that clingo grounds, but does not print.
 *
 * In a recursion, `not p(t+1)` gives its atom a number before any rule defines it. After 5.4,
 * clingo keeps that number when a later part does define the atom. It then takes the atom for one
 * that it has already dealt with, and gives it no name, neither in a model nor in the ground
 * program. So we have it show the atoms of such predicates a second time, each inside a term. */
#ifndef SOLVER_LATE_ATOMS_H
#define SOLVER_LATE_ATOMS_H

#include "solver/model.h"
#include "syntax/program.h"

#define LATE_ATOM "__causaldbg_late"

/* The #show statements, for a part that is grounded last. `when` starts each body. */
void late_atoms_write(Text *out, const Program *program, const char *when);

/* Puts the atoms that the models lack in place of those terms. One that may be under a `not` is
 * refused: in which rules clingo lets that `not` see the later part cannot be observed. */
Status late_atoms_collect(Arena *arena, Diagnostics *diagnostics, const Program *program,
                          ModelVec *models);

#endif
