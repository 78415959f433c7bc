#include "solver/run.h"

#include "solver/runaway.h"

#include <errno.h>
#include <sys/resource.h>

/* clingo's exit code is a set of bits, or one of the errors. */
enum { EXIT_INTERRUPTED = 1, EXIT_SATISFIABLE = 10, EXIT_EXHAUSTED = 20, EXIT_MEMORY = 33 };

enum { SCANT_MEBIBYTES = 32 };

static Status fail_to_start(const Run *run, int error) {
    const Solver *solver = run->solver;
    const char *problem = solver->clingo->is_last_resort
                              ? "cannot find clingo, neither on the PATH nor as a module of python3"
                              : string_format(solver->arena, "cannot run '%s': %s",
                                              solver->clingo->command, strerror(error));
    return FAIL(run->diagnostics, STATUS_SOLVER_FAILED, NOWHERE, "%s%s", problem,
                error != ENOENT
                    ? ""
                    : "\ncausaldbg needs clingo 5.4 or later. On Debian and Ubuntu, install it "
                      "with: sudo apt install gringo\nIf it is not on the PATH, name it with "
                      "--clingo or $CAUSALDBG_CLINGO.");
}

/* Under a very low limit clingo cannot even start, and fails in many ways. */
static const char *complaints_of(Run *run) {
    Text *complaints = &run->messages.complaints;
    if (run->memory_limit < (size_t)SCANT_MEBIBYTES * MEBIBYTE) {
        text_put(complaints, "\nThe --memory-limit may be too low for clingo.");
    }
    return text_string(complaints);
}

static Status fail_for_memory(const Run *run) {
    const size_t limit = run->memory_limit;
    const bool was_grounding = run->transcript.calls == 0 && run->request->ground.length == 0;
    const char *stage = was_grounding ? "grounding, which may never end" : "solving";
    struct rlimit addresses;
    if (getrlimit(RLIMIT_AS, &addresses) == 0 && addresses.rlim_cur != RLIM_INFINITY &&
        addresses.rlim_cur < limit) {
        diagnose(run->diagnostics, SEVERITY_ERROR, NOWHERE,
                 "clingo ran out of memory while %s; `ulimit -v` allows it %zu MiB", stage,
                 (size_t)addresses.rlim_cur / MEBIBYTE);
    } else if (limit == SIZE_MAX) {
        diagnose(run->diagnostics, SEVERITY_ERROR, NOWHERE, "clingo ran out of memory while %s",
                 stage);
    } else {
        diagnose(run->diagnostics, SEVERITY_ERROR, NOWHERE,
                 "clingo passed the memory limit of %zu MiB while %s; raise it with --memory-limit",
                 limit / MEBIBYTE, stage);
    }
    if (was_grounding) {
        runaway_note_suspect(run->solver, run->diagnostics);
    }
    return STATUS_LIMIT;
}

static Status fail_for_nonsense(Run *run) {
    const char *stray = text_string(&run->transcript.stray);
    return FAIL(run->diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                "cannot read the output of '%s'%s%s\nIs it clingo 5.4 or later?%s",
                run->solver->clingo->command, stray[0] != '\0' ? ", at: " : ": it gave no answer",
                stray, complaints_of(run));
}

/* Whether the exit code, the last word and the models tell one story. */
static bool is_coherent(const Transcript *transcript, int code) {
    const bool has_model = transcript->models.count > 0;
    switch (transcript->conclusion) {
    case CONCLUSION_SATISFIABLE:
    case CONCLUSION_OPTIMUM:
        return has_model && (code & EXIT_SATISFIABLE) != 0;
    case CONCLUSION_UNSATISFIABLE:
        return !has_model && (code & ~EXIT_INTERRUPTED) == EXIT_EXHAUSTED;
    case CONCLUSION_UNKNOWN:
        return !has_model && (code & ~EXIT_INTERRUPTED) == 0;
    default:
        return false;
    }
}

static Status judge_exit(Run *run) {
    const Solver *solver = run->solver;
    const int code = run->outcome.code;
    if (run->messages.refused_arguments && solver->options.arguments.count > 0) {
        return FAIL(run->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "clingo refused an argument from --clingo-arg:%s", complaints_of(run));
    }
    const bool is_written = code == 0 || (run->request->simplifies && code == EXIT_EXHAUSTED);
    if (run->request->on_ground != NULL ? is_written : is_coherent(&run->transcript, code)) {
        return STATUS_OK;
    }
    if (solver->clingo->is_last_resort &&
        strstr(text_string(&run->messages.complaints), "No module named clingo") != NULL) {
        return fail_to_start(run, ENOENT);
    }
    if (code == 0 || code == EXIT_SATISFIABLE || code == EXIT_EXHAUSTED ||
        code == (EXIT_SATISFIABLE | EXIT_EXHAUSTED)) {
        return fail_for_nonsense(run);
    }
    return FAIL(run->diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                "clingo failed with exit code %d%s", code, complaints_of(run));
}

static bool ran_out_of_memory(const Run *run) {
    return run->messages.out_of_memory || run->outcome.ending == PROCESS_OUTGREW ||
           (run->outcome.ending == PROCESS_EXITED && run->outcome.code == EXIT_MEMORY);
}

static Status judge_ending(Run *run) {
    switch (run->outcome.ending) {
    case PROCESS_NOT_STARTED:
        return fail_to_start(run, run->outcome.code);
    case PROCESS_SIGNALLED:
        return FAIL(run->diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                    "clingo was ended by signal %d (%s)%s", run->outcome.code,
                    strsignal(run->outcome.code), complaints_of(run));
    case PROCESS_EXITED:
        return judge_exit(run);
    default:
        return run->transcript.stop == STOP_NONSENSE ? fail_for_nonsense(run) : STATUS_OK;
    }
}

Status run_judge(Run *run) {
    Diagnostics *diagnostics = run->diagnostics;
    if (run->request->is_tentative &&
        (run->messages.status != STATUS_OK || ran_out_of_memory(run) ||
         run->transcript.stop == STOP_TOO_DEEP)) {
        return STATUS_OK;
    }
    TRY(run->watch.status);
    TRY(run->messages.status);
    if (ran_out_of_memory(run)) {
        return fail_for_memory(run);
    }
    if (run->transcript.stop == STOP_TOO_DEEP) {
        return FAIL(diagnostics, STATUS_LIMIT, NOWHERE,
                    "the model has a term that is nested more than %d deep: %s…", DEEPEST_TERM,
                    text_string(&run->transcript.stray));
    }
    if (run->calls.is_too_deep) {
        return FAIL(diagnostics, STATUS_LIMIT, NOWHERE,
                    "a function of a script got or gave a term that causaldbg cannot read, such as "
                    "one that is nested more than %d deep",
                    DEEPEST_TERM);
    }
    const Status status = judge_ending(run);
    if (status == STATUS_SOLVER_FAILED) {
        solver_count_breakdown(run->solver);
    }
    return status;
}

Solution run_solution(const Run *run) {
    const Transcript *transcript = &run->transcript;
    const bool refuted = run->is_refuted == VERDICT_YES ||
                         transcript->stop == STOP_PAST_LAST_CALL ||
                         (run->outcome.ending == PROCESS_EXITED &&
                          transcript->conclusion == CONCLUSION_UNSATISFIABLE);
    const bool proven =
        transcript->conclusion == CONCLUSION_OPTIMUM || transcript->optimum_repeated;
    Solution solution = {.satisfiability = transcript->models.count > 0 ? SATISFIABLE
                                           : refuted                    ? UNSATISFIABLE
                                                                        : SATISFIABILITY_UNKNOWN,
                         .models = transcript->models,
                         .timed_out = run->outcome.ending == PROCESS_TIMED_OUT,
                         .was_refused = run->messages.status != STATUS_OK,
                         .calls = transcript->calls,
                         .observations = run->calls.observations,
                         .conflicts = transcript->conflicts,
                         .has_times = transcript->has_times,
                         .seconds = transcript->seconds,
                         .search_seconds = transcript->search_seconds,
                         .last_number = transcript->last_number};
    solution.exhausted = solution.satisfiability == UNSATISFIABLE ||
                         (run->outcome.ending == PROCESS_EXITED &&
                          (run->outcome.code & EXIT_EXHAUSTED) == EXIT_EXHAUSTED);
    VEC_EACH (Model, model, &solution.models) {
        model->calls = transcript->calls;
        model->optimality = model->costs.count == 0 ? OPTIMALITY_NOT_ASKED
                            : proven                ? OPTIMALITY_PROVEN
                                                    : OPTIMALITY_UNKNOWN;
    }
    return solution;
}
