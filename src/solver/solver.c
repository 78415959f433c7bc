#include "solver/solver.h"

#include "solver/arguments.h"
#include "solver/run.h"
#include "solver/runaway.h"

#include <stdlib.h>
#include <unistd.h>

enum { DEFAULT_MEBIBYTES = 4096, RUNAWAY_MEBIBYTES = 256 };
enum { LONGEST_BANNER = 4096, VERSION_SECONDS = 5 };

size_t default_memory_limit(void) {
    const long pages = sysconf(_SC_PHYS_PAGES);
    const uint64_t half = (uint64_t)pages * (uint64_t)sysconf(_SC_PAGESIZE) / 2;
    const uint64_t usual = (uint64_t)DEFAULT_MEBIBYTES * MEBIBYTE;
    const uint64_t limit = pages > 0 && half < usual ? half : usual;
    return limit < SIZE_MAX ? (size_t)limit : SIZE_MAX;
}

/* Filling the usual limit takes clingo over a minute, which a rule that is all but sure to ground
 * for ever does not deserve. */
static size_t memory_limit_for(const Solver *solver) {
    if (solver->options.memory_limit != 0) {
        return solver->options.memory_limit;
    }
    return program_runaway(solver->program).is_unchecked ? (size_t)RUNAWAY_MEBIBYTES * MEBIBYTE
                                                         : default_memory_limit();
}

static const char *clingo_path(const char *given) {
    const char *path = given != NULL ? given : getenv("CAUSALDBG_CLINGO");
    return path != NULL && path[0] != '\0' ? path : "clingo";
}

Status solver_new(Arena *arena, Diagnostics *diagnostics, const Program *program,
                  const SolverOptions *options, Solver **solver) {
    VEC_EACH (const char *const, argument, &options->arguments) {
        TRY(clingo_argument_check(diagnostics, *argument));
    }
    *solver = ARENA_NEW(arena, Solver);
    **solver = (Solver){
        .arena = arena, .diagnostics = diagnostics, .program = program, .options = *options};
    (*solver)->options.clingo = clingo_path(options->clingo);
    (*solver)->options.memory_limit = memory_limit_for(*solver);
    return STATUS_OK;
}

static bool ignores_objective(const Solver *solver, Objective objective) {
    VEC_EACH (const char *const, argument, &solver->options.arguments) {
        if (objective == OBJECTIVE_PROGRAM && clingo_argument_sets(*argument, "--opt-mode") &&
            strstr(*argument, "=ignore") != NULL) {
            return true;
        }
    }
    return objective == OBJECTIVE_NONE;
}

static void add_enumeration(Arena *arena, StringVec *words, const Solver *solver,
                            const SolveRequest *request) {
    const uint32_t most = request->most_models;
    VEC_PUSH(arena, words,
             ignores_objective(solver, request->objective) ? "--opt-mode=ignore"
             : most > 1                                    ? "--opt-mode=optN"
                                                           : "--opt-mode=opt");
    /* Left to itself, clingo stops at the first model unless there is an optimum to reach. */
    const char *count =
        most <= 1 ? "--quiet=1" : string_format(arena, "--models=%u", most > INT32_MAX ? 0 : most);
    VEC_PUSH(arena, words, count);
}

static bool is_set_by(const StringVec *words, const char *argument) {
    VEC_EACH (const char *const, word, words) {
        if (clingo_argument_sets(argument, *word)) {
            return true;
        }
    }
    return false;
}

static const char *const *command_line(Arena *arena, const Run *run, const SolveRequest *request) {
    const SolverOptions *options = &run->solver->options;
    StringVec words = {0};
    VEC_PUSH(arena, &words, options->clingo);
    VEC_PUSH(arena, &words, "--fast-exit");
    if (!run->messages.relays_warnings) {
        VEC_PUSH(arena, &words, "--warn=none");
    }
    if (request->on_ground != NULL || request->ground.length > 0) {
        VEC_PUSH(arena, &words, request->on_ground != NULL ? "--mode=gringo" : "--mode=clasp");
    }
    if (request->on_ground == NULL) {
        VEC_PUSH(arena, &words, "--stats");
        add_enumeration(arena, &words, run->solver, request);
    }
    VEC_EACH (const char *const, constant, &options->constants) {
        VEC_PUSH(arena, &words, string_format(arena, "--const=%s", *constant));
    }
    VEC_APPEND(arena, &words, request->arguments.items, request->arguments.count);
    const StringVec ours = {ARENA_COPY(arena, words.items, words.count), words.count, words.count};
    VEC_EACH (const char *const, argument, &options->arguments) {
        if (!is_set_by(&ours, *argument)) {
            VEC_PUSH(arena, &words, *argument);
        }
    }
    VEC_PUSH(arena, &words, NULL);
    return words.items;
}

static bool read_output(void *reader, Slice bytes) {
    Run *run = reader;
    const SolveRequest *request = run->request;
    return request->on_ground != NULL ? request->on_ground(request->reader, bytes)
                                      : transcript_read(&run->transcript, bytes);
}

static bool read_error(void *reader, Slice bytes) {
    messages_read(&((Run *)reader)->messages, bytes);
    return true;
}

Status solver_run(Solver *solver, Arena *arena, const SolveRequest *request, Solution *solution) {
    guard_enter_stage(arena_guard(arena), request->on_ground != NULL ? "grounding" : "solving");
    Arena *scratch = arena_new(arena);
    const bool is_ground = request->ground.length > 0;
    const PlainProgram *plain = request->plain != NULL || is_ground
                                    ? request->plain
                                    : plain_program(scratch, solver->program, (PlainOptions){0});
    Run run = {.solver = solver,
               .request = request,
               .transcript = transcript_new(arena, scratch, solver->program->symbols),
               .messages = {.diagnostics = solver->diagnostics,
                            .sources = solver->program->sources,
                            .plain = plain,
                            .relays_warnings = !solver->has_warned && !is_ground &&
                                               (request->plain == NULL || request->warns),
                            .pending = text_new(scratch),
                            .complaints = text_new(scratch)}};
    run.transcript.most_calls = request->most_calls;
    solver->has_warned |= run.messages.relays_warnings;
    const ProcessRequest process = {
        .arguments = command_line(scratch, &run, request),
        .input = {is_ground ? request->ground : plain_text(plain), request->extra},
        .memory_limit = solver->options.memory_limit,
        .deadline = solver->options.deadline,
        .on_output = read_output,
        .on_error = read_error,
        .reader = &run};
    run.outcome = process_run(scratch, &process);
    messages_finish(&run.messages);
    const Status status = run_judge(&run);
    *solution = run_solution(&run);
    if (!solver->has_solved && request->on_ground == NULL) {
        solver->has_solved = true;
        solver->conflicts = solution->conflicts;
    }
    arena_free(scratch);
    return status;
}

Status solution_require(const Solution *solution, Diagnostics *diagnostics) {
    if (solution->satisfiability != SATISFIABILITY_UNKNOWN) {
        return STATUS_OK;
    }
    return FAIL(diagnostics, STATUS_LIMIT, NOWHERE,
                "%s before clingo had found a model or ruled one out",
                solution->timed_out ? breach_message(BREACH_TIME_LIMIT) : "the search was stopped");
}

static bool read_banner(void *reader, Slice bytes) {
    Text *banner = reader;
    text_append(banner, bytes);
    return banner->length < LONGEST_BANNER;
}

const char *clingo_version(Arena *arena, const char *clingo) {
    static const char MARK[] = "clingo version ";
    Text banner = text_new(arena);
    const char *const words[] = {clingo_path(clingo), "--version", NULL};
    process_run(arena, &(ProcessRequest){.arguments = words,
                                         .deadline = guard_clock() + VERSION_SECONDS,
                                         .on_output = read_banner,
                                         .on_error = read_banner,
                                         .reader = &banner});
    const char *found = strstr(text_string(&banner), MARK);
    if (found == NULL) {
        return NULL;
    }
    found += strlen(MARK);
    return slice_copy(arena, (Slice){found, strspn(found, "0123456789.")});
}
