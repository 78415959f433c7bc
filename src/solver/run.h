/* One finished run of clingo, and what it amounts to. */
#ifndef SOLVER_RUN_H
#define SOLVER_RUN_H

#include "base/budget.h"
#include "solver/messages.h"
#include "solver/process.h"
#include "solver/runaway.h"
#include "solver/scripts.h"
#include "solver/solver.h"
#include "solver/transcript.h"

enum { MEBIBYTE = 1 << 20 };

typedef struct {
    const Solver *solver;
    const SolveRequest *request;
    Diagnostics *diagnostics;
    size_t memory_limit;
    Transcript transcript;
    Messages messages;
    CallLog calls;
    RunawayWatch watch;
    ProcessOutcome outcome;
    double start, shortcut_time; /* on guard_clock; the second is 0 until clingo searches */
    Verdict is_refuted;          /* by the request's shortcut; undecided until that is asked */
} Run;

/* Reports why the run cannot be trusted, if it cannot. */
Status run_judge(Run *run);

Solution run_solution(const Run *run);

#endif
