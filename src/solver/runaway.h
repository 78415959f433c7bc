/* Telling within seconds that grounding will not end. Filling the usual memory limit takes clingo
 * over a minute. So once a run has outgrown its input, a recursion that nothing seems to bound is
 * grounded beside it, alone and with little memory. */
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

/* On one run of the program. */
typedef struct {
    Solver *solver; /* NULL once there is nothing more to watch for */
    Diagnostics *diagnostics;
    uint64_t usual_bytes;
    double usual_end; /* on guard_clock */
    Status status;    /* a failure once a runaway has been reported */
} RunawayWatch;

/* It fails at once if one is known. A user who sets the limit has the run go on to that. */
RunawayWatch runaway_watch(Solver *solver, Diagnostics *diagnostics, size_t input_bytes);

/* While it grounds, and holds so many bytes. False if it has run away. */
bool runaway_weigh(RunawayWatch *watch, uint64_t bytes);

/* After grounding has passed a limit: notes on the rules that may be to blame. */
void runaway_note_suspect(const Solver *solver, Diagnostics *diagnostics);

#endif
