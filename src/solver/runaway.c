#include "solver/runaway.h"

#include "base/buckets.h"
#include "solver/run.h"
#include "syntax/walk.h"

#include <math.h>

enum { TRIAL_MEBIBYTES = 256, MOST_TRIALS = 3, MOST_NOTED_RULES = 4 };

/* Terms are too long if a ground program that is small without them is large with them. */
enum { BARE_MEBIBYTES = 4, NAMED_MEBIBYTES = 32 };

/* What a run may take before there is a trial. The clock is for a recursion that grows slowly, and
 * for a wrapper, whose own memory says nothing. */
enum { USUAL_MEBIBYTES = 32, USUAL_BYTES_PER_BYTE = 64 };
static const double USUAL_SECONDS = 1, USUAL_SECONDS_PER_MEBIBYTE = 3;

/* A recursion that grows slowly fills no memory. After this long it is named and the trial goes on,
 * so the clock decides only whether there is a warning. */
static const double PATIENCE_SECONDS = 10;

/* By predicate: the statements that have it in their heads. */
static Buckets derivers_of(Uses *heads) {
    const Program *program = heads->program;
    Buckets derivers = buckets_new(heads->arena, program->predicates.count);
    while (buckets_filling(heads->arena, &derivers)) {
        VEC_EACH (const Statement, statement, &program->statements) {
            find_heads(heads, statement);
            VEC_EACH (const PredicateUse, head, &heads->list) {
                buckets_add(&derivers, head->predicate, statement->index);
            }
        }
    }
    return derivers;
}

/* By statement: whether the rule needs it. */
static const bool *needed_by(Arena *arena, const Program *program, const Statement *rule) {
    Uses uses = {arena, .program = program};
    const Buckets derivers = derivers_of(&uses);
    bool *is_needed = ARENA_ARRAY(arena, bool, program->statements.count);
    Table known = {0};
    IdVec waiting = {0};
    VEC_PUSH(arena, &waiting, rule->index);
    while (waiting.count > 0) {
        const uint32_t index = VEC_POP(&waiting);
        if (is_needed[index]) {
            continue;
        }
        is_needed[index] = true;
        find_uses(&uses, &program->statements.items[index]);
        VEC_EACH (const PredicateUse, use, &uses.list) {
            if (table_insert(arena, &known, use->predicate)) {
                const Ids others = buckets_get(&derivers, use->predicate);
                VEC_APPEND(arena, &waiting, others.items, others.count);
            }
        }
    }
    return is_needed;
}

static const PlainProgram *cone_program(Arena *arena, const Program *program, const Growth *growth,
                                        const Statement *left_out) {
    const bool *is_needed = needed_by(arena, program, growth->rules.items[0]);
    Edits removals = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        const bool is_directive = statement->kind == STATEMENT_OTHER && statement->body.count == 0;
        if (statement == left_out || (!is_directive && !is_needed[statement->index])) {
            edits_add(arena, &removals, statement->span, "");
        }
    }
    return plain_program(arena, program, &removals);
}

static void note_rules(Diagnostics *diagnostics, const Program *program, const Growth *growth) {
    diagnose(diagnostics, SEVERITY_NOTE, sources_locate(program->sources, growth->term->span),
             "this rule builds new terms from its own results; %s may need a bound",
             symbol_text(program->symbols, growth->variable).bytes);
    for (uint32_t i = 1; i < growth->rules.count && i < MOST_NOTED_RULES; i++) {
        diagnose(diagnostics, SEVERITY_NOTE,
                 sources_locate(program->sources, growth->rules.items[i]->span),
                 "this rule is part of the same recursion");
    }
}

/* One grounding of what a growth needs. */
typedef struct {
    Solver *solver;
    const Growth *growth;
    const Statement *left_out; /* may be NULL */
    bool hides_atoms;
    uint32_t mebibytes, most_steps;
    uint64_t most_bytes; /* of output */
    double seconds;      /* 0 for any */
    double patience;     /* on guard_clock; 0 once it has run out */

    char last[2]; /* bytes of the output */
    uint32_t steps;
    uint64_t bytes;
} GrowthTrial;

static void lose_patience(GrowthTrial *trial) {
    if (trial->patience != 0) {
        diagnose(trial->solver->diagnostics, SEVERITY_WARNING, NOWHERE,
                 "clingo is slow to ground a recursion, which may never end");
        note_rules(trial->solver->diagnostics, trial->solver->program, trial->growth);
    }
    trial->patience = 0;
}

/* In aspif, a line `0` ends a step. */
static bool read_trial(void *reader, Slice bytes) {
    GrowthTrial *trial = reader;
    for (size_t i = 0; i < bytes.length && trial->steps < trial->most_steps; i++) {
        const char byte = bytes.bytes[i];
        trial->steps += byte == '\n' && trial->last[1] == '0' && trial->last[0] == '\n';
        trial->last[0] = trial->last[1];
        trial->last[1] = byte;
        trial->bytes++;
    }
    if (guard_clock() > trial->patience) {
        lose_patience(trial);
    }
    return trial->steps < trial->most_steps && trial->bytes <= trial->most_bytes;
}

/* Whether it passes a limit of its own. Any other fault is left for the run of the whole program to
 * report. */
static bool outgrows(GrowthTrial *trial) {
    Solver *solver = trial->solver;
    Arena *scratch = arena_new(solver->arena);
    Diagnostics silence = {.arena = scratch};
    const double end = guard_clock() + trial->seconds, users_end = solver->options.deadline;
    const bool is_timed = trial->seconds > 0 && (users_end == 0 || end < users_end);
    const SolveRequest request = {
        .plain = cone_program(scratch, solver->program, trial->growth, trial->left_out),
        .extra = slice_of(trial->hides_atoms ? "#show.\n" : ""),
        .is_finite = true,
        .on_ground = read_trial,
        .reader = trial,
        .diagnostics = &silence,
        .memory_limit = solver->options.memory_limit == 0 ? (size_t)trial->mebibytes * MEBIBYTE : 0,
        .deadline = is_timed ? end : 0};
    const char *stage = arena_guard(scratch)->activity.stage;
    Solution solution = {0};
    const Status status = solver_run(solver, scratch, &request, &solution);
    guard_enter_stage(arena_guard(scratch), stage);
    arena_free(scratch);
    if (solution.timed_out && !is_timed) {
        lose_patience(trial);
    }
    return status == STATUS_LIMIT || trial->bytes > trial->most_bytes ||
           (solution.timed_out && is_timed);
}

/* Two steps reach every part of an incremental program. Without its rule a recursion gets half as
 * much, so that a last straw is not blamed. */
const Growth *solver_runaway(Solver *solver, double seconds) {
    Runaway *runaway = solver->runaway;
    if (runaway->is_known) {
        return runaway->growth;
    }
    const GrowthVec suspects = program_growths(solver->arena, solver->program, GROWTH_UNCHECKED);
    for (uint32_t i = 0; i < suspects.count && i < MOST_TRIALS; i++) {
        const Growth *growth = &suspects.items[i];
        GrowthTrial with = {solver,          growth,     .mebibytes = TRIAL_MEBIBYTES,
                            .most_steps = 2, UINT64_MAX, seconds};
        GrowthTrial without = with;
        with.patience = guard_clock() + PATIENCE_SECONDS;
        without.left_out = growth->rules.items[0];
        without.mebibytes /= 2;
        without.seconds /= 2;
        if (outgrows(&with)) {
            runaway->growth = outgrows(&without) ? NULL : growth;
            break;
        }
    }
    runaway->is_known = true;
    return runaway->growth;
}

Table runaway_rules(const Solver *solver, Arena *arena) {
    Table rules = {0};
    const GrowthVec suspects = solver->runaway->growth != NULL
                                   ? program_growths(arena, solver->program, GROWTH_UNCHECKED)
                                   : (GrowthVec){0};
    VEC_EACH (const Growth, growth, &suspects) {
        VEC_EACH (const Statement *const, rule, &growth->rules) {
            table_insert(arena, &rules, (*rule)->index);
        }
    }
    return rules;
}

/* The same rules are grounded without the names of their atoms, and then with them. */
static bool swells(Solver *solver, const Growth *growth, uint32_t steps) {
    GrowthTrial bare = {solver,
                        growth,
                        .hides_atoms = true,
                        TRIAL_MEBIBYTES / 2,
                        steps,
                        (uint64_t)BARE_MEBIBYTES * MEBIBYTE};
    if (outgrows(&bare) || bare.steps == 0) {
        return false;
    }
    GrowthTrial named = {solver, growth, .mebibytes = TRIAL_MEBIBYTES, steps,
                         (uint64_t)NAMED_MEBIBYTES * MEBIBYTE + bare.bytes * USUAL_BYTES_PER_BYTE};
    return outgrows(&named);
}

Status solver_require_printable(Solver *solver, Diagnostics *diagnostics, uint32_t steps) {
    Runaway *runaway = solver->runaway;
    if (runaway->swelling == NULL && steps > runaway->printable_steps &&
        solver->options.memory_limit == 0) {
        const Growth *suspect = program_swelling(solver->arena, solver->program);
        runaway->swelling = suspect != NULL && swells(solver, suspect, steps) ? suspect : NULL;
        runaway->printable_steps = suspect != NULL ? steps : UINT32_MAX;
    }
    if (runaway->swelling == NULL) {
        return STATUS_OK;
    }
    diagnose(diagnostics, SEVERITY_ERROR, NOWHERE,
             "the atoms take over %d MiB to write out, and causaldbg must read them all, whatever "
             "#show hides; to try anyway, set --memory-limit",
             NAMED_MEBIBYTES);
    diagnose(diagnostics, SEVERITY_NOTE,
             sources_locate(solver->program->sources, runaway->swelling->term->span),
             "terms that hold several earlier terms multiply in length; a number could stand for "
             "each");
    return STATUS_LIMIT;
}

RunawayWatch runaway_watch(Solver *solver, Diagnostics *diagnostics, size_t input_bytes) {
    RunawayWatch watch = {
        solver->options.memory_limit == 0 ? solver : NULL, diagnostics,
        (uint64_t)USUAL_MEBIBYTES * MEBIBYTE + (uint64_t)input_bytes * USUAL_BYTES_PER_BYTE,
        guard_clock() + USUAL_SECONDS + USUAL_SECONDS_PER_MEBIBYTE * (double)input_bytes / MEBIBYTE,
        STATUS_OK};
    runaway_weigh(&watch, solver->runaway->is_known ? UINT64_MAX : 0, 1);
    return watch;
}

static Status require_end(Solver *solver, Diagnostics *diagnostics) {
    const Growth *growth = solver_runaway(solver, 0);
    if (growth == NULL) {
        return STATUS_OK;
    }
    diagnose(diagnostics, SEVERITY_ERROR, NOWHERE,
             "clingo passed %d MiB while grounding a recursion, which may never end; if it does "
             "end, allow more with --memory-limit",
             TRIAL_MEBIBYTES);
    note_rules(diagnostics, solver->program, growth);
    return STATUS_LIMIT;
}

bool runaway_weigh(RunawayWatch *watch, uint64_t bytes, uint32_t steps) {
    Solver *solver = watch->solver;
    if (solver != NULL && (bytes > watch->usual_bytes || guard_clock() > watch->usual_end)) {
        watch->status = require_end(solver, watch->diagnostics);
        if (watch->status == STATUS_OK) {
            watch->status = solver_require_printable(solver, watch->diagnostics, steps);
        }
        /* Later steps may have longer terms, so there is another trial when the run has doubled. */
        const bool goes_on = watch->status == STATUS_OK && solver->program->is_incremental;
        watch->solver = goes_on ? solver : NULL;
        watch->usual_bytes = bytes < UINT64_MAX / 2 ? 2 * bytes : watch->usual_bytes;
        watch->usual_end = INFINITY;
    }
    return watch->status == STATUS_OK;
}

void runaway_note_suspect(const Solver *solver, Diagnostics *diagnostics) {
    GrowthVec suspects = program_growths(solver->arena, solver->program, GROWTH_UNCHECKED);
    if (suspects.count == 0) {
        suspects = program_growths(solver->arena, solver->program, GROWTH_ANY);
    }
    if (suspects.count > 0) {
        note_rules(diagnostics, solver->program, suspects.items);
    }
}
