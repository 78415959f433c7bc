/* Doing what --part and --external ask for. */
#ifndef SOLVER_STAGES_H
#define SOLVER_STAGES_H

#include "syntax/program.h"

/* A script that grounds the parts stage by stage, and solves once. Only a script can make
 * clingo ground more than once without solving in between. */
void stages_write_driver(Text *out, const Program *program, Language language);

/* A program whose model has this atom only if such a script takes effect. */
#define STAGES_PROOF "grounded(trial)"
const char *stages_trial(Arena *arena, Language language);

/* Statements that set the externals, in a #program section of their own. */
void stages_write_externals(Text *out, const Program *program);

#endif
