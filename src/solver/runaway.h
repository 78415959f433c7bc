/* Telling within seconds that grounding will not end. Filling the usual memory limit takes clingo
 * over a minute. So once a run has outgrown its input, a recursion that nothing seems to bound is
 * grounded beside it, alone and with little memory. So are rules whose terms may be too long to
 * print: clingo shares their parts, but its output cannot. */
#ifndef SOLVER_RUNAWAY_H
#define SOLVER_RUNAWAY_H

#include "solver/growth.h"
#include "solver/solver.h"

/* The outcomes of the trials, none of which is made twice. */
typedef struct Runaway {
    bool is_known;
    const Growth *growth;
    const Growth *swelling;   /* of terms that are too long to print */
    uint32_t printable_steps; /* that were tried for those; a program without steps has one */
} Runaway;

/* A recursion that passes the limit of that trial, or the user's, and keeps within it without its
 * first rule; else NULL. Unless they are 0, `seconds` are a limit too. */
const Growth *solver_runaway(Solver *solver, double seconds);

/* If that found one, the indexes of the rules to leave out so that grounding ends. */
Table runaway_rules(const Solver *solver, Arena *arena);

/* Reports a limit if the atoms of so many steps are too long for clingo to print. */
Status solver_require_printable(Solver *solver, Diagnostics *diagnostics, uint32_t steps);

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

/* While it grounds, holds so many bytes, and has begun so many steps. False if it has run away. */
bool runaway_weigh(RunawayWatch *watch, uint64_t bytes, uint32_t steps);

/* After grounding has passed a limit: notes on the rules that may be to blame. */
void runaway_note_suspect(const Solver *solver, Diagnostics *diagnostics);

#endif
