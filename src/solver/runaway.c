#include "solver/runaway.h"

#include "solver/run.h"
#include "syntax/walk.h"

enum { TRIAL_MEBIBYTES = 256, MOST_TRIALS = 3, MOST_NOTED_RULES = 4 };

/* What a run may take before there is a trial. The clock is for a recursion that grows slowly, and
 * for a wrapper, whose own memory says nothing. */
enum { USUAL_MEBIBYTES = 32, USUAL_BYTES_PER_BYTE = 64 };
static const double USUAL_SECONDS = 1, USUAL_SECONDS_PER_MEBIBYTE = 3;

/* A recursion that grows slowly fills no memory. After this long it is named and the trial goes on,
 * so the clock decides only whether there is a warning. */
static const double PATIENCE_SECONDS = 10;

/* The predicates that a recursion needs. */
typedef struct {
    Uses uses; /* of the statement at hand */
    Table needed;
} Prerequisites;

static void add_needs(Prerequisites *cone, const Statement *statement) {
    find_uses(&cone->uses, statement);
    VEC_EACH (const PredicateUse, use, &cone->uses.list) {
        table_insert(cone->uses.arena, &cone->needed, use->predicate);
    }
}

static bool is_in_cone(Prerequisites *cone, const Statement *statement) {
    find_uses(&cone->uses, statement);
    bool derives_needed = false;
    VEC_EACH (const PredicateUse, use, &cone->uses.list) {
        derives_needed |= use->kind == USE_HEAD && table_has(&cone->needed, use->predicate);
    }
    return derives_needed;
}

static const PlainProgram *cone_program(Arena *arena, const Program *program, const Growth *growth,
                                        const Statement *left_out) {
    Prerequisites cone = {.uses = {arena, .program = program}};
    add_needs(&cone, growth->rules.items[0]);
    for (uint32_t known = 0; known < cone.needed.count;) {
        known = cone.needed.count;
        VEC_EACH (const Statement, statement, &program->statements) {
            if (!statement_is_fact(statement) && is_in_cone(&cone, statement)) {
                add_needs(&cone, statement);
            }
        }
    }
    Edits removals = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        const bool is_directive = statement->kind == STATEMENT_OTHER && statement->body.count == 0;
        if (statement == left_out || (!is_directive && !is_in_cone(&cone, statement))) {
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

typedef struct {
    const Solver *solver;
    const Growth *growth;
    double patience; /* on guard_clock; 0 once it has run out */
    char last[2];    /* bytes of the output */
    uint32_t steps;
} GrowthTrial;

static void lose_patience(GrowthTrial *trial) {
    if (trial->patience != 0) {
        diagnose(trial->solver->diagnostics, SEVERITY_WARNING, NOWHERE,
                 "clingo is slow to ground a recursion, which may never end");
        note_rules(trial->solver->diagnostics, trial->solver->program, trial->growth);
    }
    trial->patience = 0;
}

/* In aspif, a line `0` ends a step. Two reach every part of an incremental program. */
static bool read_trial(void *reader, Slice bytes) {
    GrowthTrial *trial = reader;
    for (size_t i = 0; i < bytes.length; i++) {
        const char byte = bytes.bytes[i];
        trial->steps += byte == '\n' && trial->last[1] == '0' && trial->last[0] == '\n';
        trial->last[0] = trial->last[1];
        trial->last[1] = byte;
    }
    if (guard_clock() > trial->patience) {
        lose_patience(trial);
    }
    return trial->steps < 2;
}

/* Without its rule it gets half as much, so that a last straw is not blamed. Any other fault is
 * left for the run of the whole program to report. */
static bool outgrows(Solver *solver, const Growth *growth, const Statement *left_out) {
    Arena *scratch = arena_new(solver->arena);
    Diagnostics silence = {.arena = scratch};
    const size_t usual = (size_t)TRIAL_MEBIBYTES * MEBIBYTE / (left_out != NULL ? 2 : 1);
    GrowthTrial trial = {solver, growth,
                         .patience = left_out == NULL ? guard_clock() + PATIENCE_SECONDS : 0};
    const SolveRequest request = {.plain = cone_program(scratch, solver->program, growth, left_out),
                                  .is_finite = true,
                                  .on_ground = read_trial,
                                  .reader = &trial,
                                  .diagnostics = &silence,
                                  .memory_limit = solver->options.memory_limit == 0 ? usual : 0};
    const char *stage = arena_guard(scratch)->stage;
    Solution solution = {0};
    const Status status = solver_run(solver, scratch, &request, &solution);
    guard_enter_stage(arena_guard(scratch), stage);
    arena_free(scratch);
    if (solution.timed_out) {
        lose_patience(&trial);
    }
    return status == STATUS_LIMIT;
}

const Growth *solver_runaway(Solver *solver) {
    Runaway *runaway = solver->runaway;
    if (runaway->is_known) {
        return runaway->growth;
    }
    const GrowthVec suspects = program_growths(solver->arena, solver->program, GROWTH_UNCHECKED);
    for (uint32_t i = 0; i < suspects.count && i < MOST_TRIALS; i++) {
        const Growth *growth = &suspects.items[i];
        if (outgrows(solver, growth, NULL)) {
            runaway->growth = outgrows(solver, growth, growth->rules.items[0]) ? NULL : growth;
            break;
        }
    }
    runaway->is_known = true;
    return runaway->growth;
}

Table runaway_rules(Solver *solver, Arena *arena) {
    Table rules = {0};
    const GrowthVec suspects = solver_runaway(solver) != NULL
                                   ? program_growths(arena, solver->program, GROWTH_UNCHECKED)
                                   : (GrowthVec){0};
    VEC_EACH (const Growth, growth, &suspects) {
        VEC_EACH (const Statement *const, rule, &growth->rules) {
            table_insert(arena, &rules, (*rule)->index);
        }
    }
    return rules;
}

RunawayWatch runaway_watch(Solver *solver, Diagnostics *diagnostics, size_t input_bytes) {
    RunawayWatch watch = {
        solver->options.memory_limit == 0 ? solver : NULL, diagnostics,
        (uint64_t)USUAL_MEBIBYTES * MEBIBYTE + (uint64_t)input_bytes * USUAL_BYTES_PER_BYTE,
        guard_clock() + USUAL_SECONDS + USUAL_SECONDS_PER_MEBIBYTE * (double)input_bytes / MEBIBYTE,
        STATUS_OK};
    runaway_weigh(&watch, solver->runaway->is_known ? UINT64_MAX : 0);
    return watch;
}

bool runaway_weigh(RunawayWatch *watch, uint64_t bytes) {
    Solver *solver = watch->solver;
    if (solver != NULL && (bytes > watch->usual_bytes || guard_clock() > watch->usual_end)) {
        watch->solver = NULL;
        const Growth *growth = solver_runaway(solver);
        if (growth != NULL) {
            watch->status = FAIL(
                watch->diagnostics, STATUS_LIMIT, NOWHERE,
                "clingo passed %d MiB while grounding a recursion, which may never end; if it does "
                "end, allow more with --memory-limit",
                TRIAL_MEBIBYTES);
            note_rules(watch->diagnostics, solver->program, growth);
        }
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
