/* Telling within seconds that grounding will not end. Filling the usual memory limit takes clingo
 * over a minute, so a recursion that nothing seems to bound is first grounded alone, with little.
 */
#ifndef SOLVER_RUNAWAY_H
#define SOLVER_RUNAWAY_H

#include "solver/growth.h"
#include "solver/solver.h"

/* The outcome of the trial, which is made once. */
typedef struct Runaway {
    bool is_known;
    const Growth *growth;
} Runaway;

/* A recursion that passes the limit of that trial, or the user's, and keeps within it without its
 * first rule; else NULL. */
const Growth *solver_runaway(Solver *solver);

/* If there is one, the indexes of the rules to leave out so that grounding ends. */
Table runaway_rules(Solver *solver, Arena *arena);

/* Fails if there is one, unless the user has set the limit. */
Status runaway_refuse(Solver *solver, Diagnostics *diagnostics);

/* After grounding has passed a limit: notes on the rules that may be to blame. */
void runaway_note_suspect(const Solver *solver, Diagnostics *diagnostics);

#endif
