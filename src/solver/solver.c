#include "solver/solver.h"

#include "solver/arguments.h"
#include "solver/late_atoms.h"
#include "solver/probes.h"
#include "solver/run.h"
#include "solver/run_memory.h"
#include "solver/runaway.h"
#include "solver/stages.h"

#include <unistd.h>

enum { DEFAULT_MEBIBYTES = 4096, TENTATIVE_MEBIBYTES = 256, TENTATIVE_BYTES_PER_RULE = 2048 };

size_t default_memory_limit(void) {
    const long pages = sysconf(_SC_PHYS_PAGES);
    const uint64_t half = (uint64_t)pages * (uint64_t)sysconf(_SC_PAGESIZE) / 2;
    const uint64_t usual = (uint64_t)DEFAULT_MEBIBYTES * MEBIBYTE;
    const uint64_t limit = pages > 0 && half < usual ? half : usual;
    return limit < SIZE_MAX ? (size_t)limit : SIZE_MAX;
}

static size_t memory_limit_of_run(const Solver *solver, const SolveRequest *request) {
    const size_t limit = request->memory_limit != 0          ? request->memory_limit
                         : solver->options.memory_limit != 0 ? solver->options.memory_limit
                                                             : default_memory_limit();
    const uint64_t fair =
        (uint64_t)TENTATIVE_MEBIBYTES * MEBIBYTE + solver->rules * TENTATIVE_BYTES_PER_RULE;
    return request->is_tentative && fair < limit ? (size_t)fair : limit;
}

Status solver_new(Arena *arena, Diagnostics *diagnostics, const Program *program,
                  const SolverOptions *options, Solver **solver) {
    VEC_EACH (const char *const, argument, &options->arguments) {
        TRY(clingo_argument_check(diagnostics, *argument));
    }
    *solver = ARENA_MAKE(arena, Solver, .arena = arena, .diagnostics = diagnostics,
                         .program = program, .options = *options, .clingo = program_clingo(program),
                         .runaway = ARENA_NEW(arena, Runaway));
    return STATUS_OK;
}

Solver *solver_for_program(Arena *arena, const Solver *solver, const Program *program) {
    Solver *copy = ARENA_COPY(arena, solver, 1);
    copy->arena = arena;
    copy->program = program;
    copy->runaway = ARENA_NEW(arena, Runaway);
    copy->memory = NULL;
    return copy;
}

bool solver_ignores_objective(const Solver *solver, Objective objective) {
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
             solver_ignores_objective(solver, request->objective) ? "--opt-mode=ignore"
             : request->keeps_worse                               ? "--opt-mode=enum"
             : most > 1                                           ? "--opt-mode=optN"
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
    const Solver *solver = run->solver;
    StringVec words = {0};
    VEC_APPEND(arena, &words, solver->clingo->words.items, solver->clingo->words.count);
    VEC_PUSH(arena, &words, "--fast-exit");
    if (!run->messages.relays_warnings) {
        VEC_PUSH(arena, &words, "-Wnone");
    }
    if (slice_starts_with(request->ground, "asp ")) {
        VEC_PUSH(arena, &words, "--mode=clasp");
    }
    if (request->on_ground != NULL) {
        VEC_PUSH(arena, &words, request->simplifies ? "--pre=aspif" : "--mode=gringo");
    }
    if (request->on_ground == NULL) {
        VEC_PUSH(arena, &words, "--stats");
        add_enumeration(arena, &words, solver, request);
    }
    VEC_EACH (const char *const, constant, &solver->program->given_constants) {
        VEC_PUSH(arena, &words, string_format(arena, "--const=%s", *constant));
    }
    if (request->most_conflicts > 0 && request->most_conflicts < INT32_MAX) {
        VEC_PUSH(arena, &words,
                 string_format(arena, "--solve-limit=%u", (uint32_t)request->most_conflicts));
    }
    VEC_APPEND(arena, &words, request->arguments.items, request->arguments.count);
    const StringVec ours = {ARENA_COPY(arena, words.items, words.count), words.count, words.count};
    VEC_EACH (const char *const, argument, &solver->options.arguments) {
        if (!is_set_by(&ours, *argument) &&
            (request->is_users_own || clingo_argument_effect(*argument) == ARGUMENT_HARMLESS)) {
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
                                      : transcript_read(&run->transcript, bytes) &&
                                            run->transcript.release < RELEASE_TOO_NEW;
}

static void read_messages(void *messages, Slice bytes) {
    messages_read(messages, bytes);
}

static bool read_error(void *reader, Slice bytes) {
    call_log_read(&((Run *)reader)->calls, bytes);
    return true;
}

static bool is_grounding(const Run *run) {
    return run->transcript.calls == 0 || run->solver->program->is_incremental;
}

static bool weigh(Run *run, uint64_t bytes) {
    return !is_grounding(run) || runaway_weigh(&run->watch, bytes, run->transcript.calls + 1);
}

/* A shortcut grounds again, so it waits until the search has taken several groundings' time. The
 * clock decides only how soon the answer comes. */
static bool takes_shortcut(Run *run) {
    static const double LEAST_SECONDS = 0.3, GROUNDINGS = 4;
    const Shortcut *shortcut = run->request->shortcut;
    if (shortcut == NULL || is_grounding(run) || run->is_refuted != VERDICT_UNDECIDED ||
        run->transcript.models.count > 0) {
        return false;
    }
    const double now = guard_clock();
    if (run->shortcut_time == 0) {
        run->shortcut_time = now + LEAST_SECONDS + GROUNDINGS * (now - run->start);
    } else if (now > run->shortcut_time) {
        run->is_refuted = shortcut->is_refuted(shortcut->context) ? VERDICT_YES : VERDICT_NO;
        guard_enter_stage(arena_guard(run->solver->arena), "solving");
    }
    return run->is_refuted == VERDICT_YES;
}

static bool look_in(void *run, uint64_t bytes) {
    return weigh(run, bytes) && !takes_shortcut(run);
}

/* An application with a main function of its own passes over the directive without a word. Its
 * answer would be about another program. */
static Status require_incmode(Solver *solver, Arena *scratch, Diagnostics *diagnostics) {
    const Program *program = solver->program;
    if (program->is_incremental && !solver->clingo->has_incmode &&
        installation_ignores_incmode(scratch, solver->clingo, solver->options.deadline)) {
        TRY(program_require_release(program, diagnostics));
        return FAIL(diagnostics, STATUS_SOLVER_FAILED,
                    sources_locate(program->sources, program->incmode),
                    "'%s' ignores <incmode>, and would ground only the part base\nName the "
                    "executable of clingo, or 'python3 -m clingo', with --clingo.",
                    solver->clingo->command);
    }
    solver->clingo->has_incmode = true;
    return STATUS_OK;
}

static Status require_driver(Solver *solver, Arena *scratch, Diagnostics *diagnostics) {
    if (!program_has_parts(solver->program) || solver->clingo->driver_language != LANGUAGE_COUNT) {
        return STATUS_OK;
    }
    solver->clingo->driver_language =
        installation_driver_language(scratch, solver->clingo, solver->options.deadline);
    if (solver->clingo->driver_language != LANGUAGE_COUNT) {
        return STATUS_OK;
    }
    TRY(program_require_release(solver->program, diagnostics));
    return FAIL(diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                "'%s' cannot ground parts: --part needs a clingo that a Lua or Python script "
                "can drive\nThe executables of clingo-dl and clingcon cannot be driven so.",
                solver->clingo->command);
}

static Status require_features(Solver *solver, Arena *scratch, Diagnostics *diagnostics) {
    const Program *program = solver->program;
    if (program->is_incremental || program_has_parts(program) || program_has_scripts(program)) {
        installation_unlock_module(solver->clingo, solver->options.deadline);
    }
    TRY(require_incmode(solver, scratch, diagnostics));
    return require_driver(solver, scratch, diagnostics);
}

/* What goes between the program and the request's own statements. */
static Slice closing_text(Arena *arena, const Solver *solver) {
    const Program *program = solver->program;
    Text text = text_new(arena);
    scripts_write_closing(&text, program);
    if (program_has_parts(program)) {
        stages_write_driver(&text, program, solver->clingo->driver_language);
    }
    if (program_has_theory(program)) {
        probes_write(&text, program);
    }
    if (program->host.externals.count > 0) {
        stages_write_externals(&text, program);
    }
    if (text.length > 0) {
        text_format(&text, "#program %s.\n", program_has_parts(program) ? LAST_PART : "base");
    }
    if (program_has_parts(program)) {
        late_atoms_write(&text, program, "");
    }
    return text_slice(&text);
}

static uint32_t count_lines(Slice text) {
    uint32_t count = 0;
    for (size_t i = 0; i < text.length; i++) {
        count += text.bytes[i] == '\n';
    }
    return count;
}

static void complete_models(const Solver *solver, Arena *arena, Solution *solution) {
    VEC_EACH (Model, model, &solution->models) {
        model->observations = solution->observations;
        if (program_has_theory(solver->program)) {
            model->observations = (SymbolVec){0};
            VEC_APPEND(arena, &model->observations, solution->observations.items,
                       solution->observations.count);
            probes_collect(arena, solver->program, model);
        }
    }
}

/* The banner tells the release for nothing. Only another application, or a run that failed before
 * its banner, costs a question. */
static Status require_release(const Run *run) {
    Installation *clingo = run->solver->clingo;
    clingo->release = run->transcript.release != 0 ? run->transcript.release : clingo->release;
    const bool has_exited = run->outcome.ending == PROCESS_EXITED;
    const bool has_grounded = run->request->on_ground != NULL && run->outcome.code == 0;
    return clingo->release != 0 || (has_exited && !has_grounded) ||
                   run->transcript.stop == STOP_NONSENSE
               ? program_require_release(run->solver->program, run->diagnostics)
               : STATUS_OK;
}

static void warn_of_hexadecimal(const Solver *solver) {
    const Program *program = solver->program;
    if (program->hexadecimal.begin != 0 &&
        program_release(program) < RELEASE_WITH_HEXADECIMAL_LETTERS) {
        diagnose(solver->diagnostics, SEVERITY_WARNING,
                 sources_locate(program->sources, program->hexadecimal),
                 "clingo before 5.7 misreads the letters of a hexadecimal number, so your own "
                 "runs may have other models; causaldbg passes it on in decimal");
    }
}

static Status run_clingo(Solver *solver, Arena *arena, const SolveRequest *request,
                         Solution *solution) {
    Diagnostics *diagnostics =
        request->diagnostics != NULL ? request->diagnostics : solver->diagnostics;
    guard_enter_stage(arena_guard(arena), request->on_ground != NULL ? "grounding" : "solving");
    Arena *scratch = arena_new(arena);
    TRY(require_features(solver, scratch, diagnostics));
    const bool is_ground = request->ground.length > 0;
    /* Written again for each run, since a copy that was kept would add to the peak of memory. */
    const PlainProgram *plain = request->plain != NULL || is_ground
                                    ? request->plain
                                    : plain_program(scratch, solver->program, NULL);
    Text opening = text_new(scratch);
    if (!is_ground) {
        scripts_write_opening(&opening, solver->program);
    }
    Diagnostics silent = {.arena = scratch};
    Run run = {.solver = solver,
               .request = request,
               .diagnostics = diagnostics,
               .start = guard_clock(),
               .is_refuted = VERDICT_UNDECIDED,
               .memory_limit = memory_limit_of_run(solver, request),
               .transcript = transcript_new(arena, scratch, solver->program->symbols),
               .messages = {.diagnostics = request->is_tentative ? &silent : diagnostics,
                            .program = solver->program,
                            .plain = plain,
                            .lines_before = count_lines(text_slice(&opening)),
                            .relays_warnings = !solver->has_warned && !is_ground &&
                                               !request->is_tentative &&
                                               (request->plain == NULL || request->warns),
                            .pending = text_new(scratch),
                            .complaints = text_new(scratch)}};
    run.calls =
        call_log_new(arena, scratch, solver->program->symbols, read_messages, &run.messages);
    run.transcript.most_calls = request->most_calls;
    run.transcript.keeps_worse = request->keeps_worse;
    run.transcript.shows_terms = request->shows_terms;
    const ProcessRequest process = {
        .arguments = command_line(scratch, &run, request),
        .input = {text_slice(&opening), is_ground ? request->ground : plain_text(plain),
                  is_ground ? (Slice){0} : closing_text(scratch, solver), request->extra},
        .memory_limit = run.memory_limit,
        .deadline = request->deadline != 0 ? request->deadline : solver->options.deadline,
        .on_output = read_output,
        .on_error = read_error,
        .on_weighing = look_in,
        .reader = &run};
    if (!request->is_finite && !is_ground) {
        run.watch = runaway_watch(solver, diagnostics, plain_text(plain).length);
        TRY(run.watch.status);
    }
    solver->has_warned |= run.messages.relays_warnings; /* before a shortcut grounds again */
    run.outcome = process_run(scratch, &process);
    if (run.outcome.ending == PROCESS_TIMED_OUT) {
        weigh(&run, UINT64_MAX);
    }
    TRY(require_release(&run));
    call_log_finish(&run.calls);
    messages_finish(&run.messages);
    Status status = run_judge(&run);
    *solution = run_solution(&run);
    if (status == STATUS_OK && run.messages.relays_warnings) {
        warn_of_hexadecimal(solver);
    }
    complete_models(solver, arena, solution);
    if (status == STATUS_OK && program_has_parts(solver->program) && !is_ground) {
        status = late_atoms_collect(arena, diagnostics, solver->program, &solution->models);
    }
    if (request->plain == NULL && solution->satisfiability != SATISFIABILITY_UNKNOWN) {
        solver->runaway->is_known = true;
        solver->runaway->printable_steps = UINT32_MAX;
    }
    if (!solver->has_solved && request->on_ground == NULL && !request->is_follow_up) {
        solver->has_solved = true;
        solver->conflicts = solution->conflicts;
        solver->rules = run.transcript.rules;
    }
    arena_free(scratch);
    return status;
}

/* All that can tell two runs of one solver apart. */
static Slice key_of(Arena *arena, const SolveRequest *request) {
    Text key = text_new(arena);
    text_format(&key, "%u %d %d %u %d %d %zu %zu\n",
                request->most_models > 1 ? request->most_models : 1, (int)request->objective,
                request->keeps_worse, request->most_calls, request->shows_terms,
                request->is_users_own, (size_t)request->most_conflicts, request->extra.length);
    text_append(&key, request->extra);
    VEC_EACH (const char *const, argument, &request->arguments) {
        text_format(&key, "%s\n", *argument);
    }
    text_append(&key, request->plain != NULL ? plain_text(request->plain) : (Slice){0});
    return text_slice(&key);
}

static Status recall_or_run(Solver *solver, Arena *arena, const SolveRequest *request,
                            Solution *solution) {
    if (solver->memory == NULL || request->ground.length > 0 || request->on_ground != NULL) {
        return run_clingo(solver, arena, request, solution);
    }
    const Slice key = key_of(arena, request);
    if (!run_memory_recall(solver->memory, key, arena, solution)) {
        TRY(run_clingo(solver, arena, request, solution));
        run_memory_keep(solver->memory, key, solution);
    }
    return STATUS_OK;
}

static bool narrows_models(const Solver *solver) {
    VEC_EACH (const char *const, argument, &solver->options.arguments) {
        if (clingo_argument_effect(*argument) == ARGUMENT_NARROWS) {
            return true;
        }
    }
    return false;
}

Status solver_run(Solver *solver, Arena *arena, const SolveRequest *request, Solution *solution) {
    TRY(recall_or_run(solver, arena, request, solution));
    solution->is_narrowed = request->is_users_own && narrows_models(solver);
    VEC_EACH (Model, model, &solution->models) {
        if (solution->is_narrowed && model->costs.count > 0) {
            model->optimality = OPTIMALITY_UNKNOWN;
        }
    }
    if (!solution->is_narrowed || solution->satisfiability != UNSATISFIABLE) {
        return STATUS_OK;
    }
    SolveRequest wider = *request;
    wider.is_users_own = false;
    return recall_or_run(solver, arena, &wider, solution);
}

Status solution_require(const Solution *solution, Diagnostics *diagnostics) {
    if (solution->satisfiability != SATISFIABILITY_UNKNOWN) {
        return STATUS_OK;
    }
    return FAIL(diagnostics, STATUS_LIMIT, NOWHERE,
                "%s before clingo had found a model or ruled one out",
                solution->timed_out ? breach_message(BREACH_TIME_LIMIT) : "the search was stopped");
}
