/* What clingo answered lately, so that the same run is not made twice. */
#ifndef SOLVER_RUN_MEMORY_H
#define SOLVER_RUN_MEMORY_H

#include "solver/solver.h"

typedef struct RunMemory RunMemory;

RunMemory *run_memory_new(Arena *arena);

/* Only the first few runs of a question are remembered: they find its model, and a long series of
 * probes must not push that out. */
void run_memory_begin_question(RunMemory *memory);

/* `key` is all that tells one run from another. Gives a copy, in `arena`. */
bool run_memory_recall(RunMemory *memory, Slice key, Arena *arena, Solution *solution);

/* For the run that could not be recalled. */
void run_memory_keep(RunMemory *memory, Slice key, const Solution *solution);

#endif
