/* One finished run of clingo, and what it amounts to. */
#ifndef SOLVER_RUN_H
#define SOLVER_RUN_H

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
} Run;

/* Reports why the run cannot be trusted, if it cannot. */
Status run_judge(Run *run);

Solution run_solution(const Run *run);

#endif
