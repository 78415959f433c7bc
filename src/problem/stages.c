/* Most programs derive their atoms quickly, and spend their time on constraints. For the others,
 * rules are admitted from the facts upwards, each after its cost has been estimated from the atoms
 * below it. A recursion cannot be estimated, so it is admitted whole. */
#include "problem/stages.h"

#include "base/budget.h"
#include "problem/variant.h"
#include "reduct/compile/denial.h"
#include "solver/runaway.h"

#include <math.h>

enum { MOST_BYTES = 64 << 20, QUICK_WORK = WORK_UNIT / 50, CHEAP_STEPS = WORK_UNIT };

static const double PHASE_SECONDS = 4, PHASE_SECONDS_PER_BYTE = 2e-6, HURRIED_SECONDS = 2;

/* Every stage reads all of the text again, so no stage saves that time. */
static double reading_seconds(const Problem *problem) {
    const Sources *sources = problem->program->sources;
    double bytes = 0;
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        bytes += (double)sources_file(sources, i)->text.length;
    }
    return bytes * PHASE_SECONDS_PER_BYTE;
}

double phase_deadline(const Problem *problem) {
    const double now = guard_clock(), end = problem->solver->options.deadline;
    return end != 0 ? (now + end) / 2 : now + PHASE_SECONDS + reading_seconds(problem);
}

static bool is_derivation(const Statement *statement) {
    return statement->head.kind != HEAD_NONE &&
           !(statement_is_fact(statement) && statement->head.literal->atom->kind == TERM_SYMBOL);
}

typedef struct {
    Problem *problem;
    Progress *reach;
    double deadline;
    IdVec waiting;   /* the rules that have not been tried */
    IdVec abandoned; /* and those that never will be grounded */
} Climb;

static void insert_all(Arena *arena, Table *set, const IdVec *ids) {
    VEC_EACH (const uint32_t, id, ids) {
        table_insert(arena, set, *id);
    }
}

/* The waiting rules of the lowest recursion that has any. */
static IdVec lowest_recursion(const Climb *climb) {
    const Universe *universe = climb->reach->universe;
    const Dependencies *dependencies = universe->dependencies;
    Table waiting = {0};
    insert_all(universe->arena, &waiting, &climb->waiting);
    IdVec rules = {0};
    uint32_t lowest = NO_ID;
    for (uint32_t predicate = 0; predicate < dependencies->needs.key_count; predicate++) {
        const uint32_t component = dependencies->components[predicate];
        const Ids own = buckets_get(&dependencies->statements, predicate);
        VEC_EACH (const uint32_t, index, &own) {
            if (component != NO_ID && component <= lowest && table_has(&waiting, *index)) {
                rules.count = component < lowest ? 0 : rules.count;
                lowest = component;
                VEC_PUSH(universe->arena, &rules, *index);
            }
        }
    }
    return rules;
}

/* Once the time is up, the next stage fails whatever it holds. */
static double steps_of(const Climb *climb, uint32_t index) {
    if (guard_clock() > climb->deadline) {
        return 0;
    }
    Progress *reach = climb->reach;
    const GroundingCost cost =
        cost_of(reach->universe, &climb->problem->program->statements.items[index], QUICK_WORK);
    if (cost_steps(&cost) > HOPELESS_STEPS) {
        table_insert(climb->problem->arena, &reach->hopeless, index);
    }
    return cost_steps(&cost);
}

/* Of the rules whose atoms are known, all the cheap ones. The others go one at a time, so that a
 * failure blames only its own rule. */
static IdVec next_stage(const Climb *climb) {
    const Universe *universe = climb->reach->universe;
    IdVec stage = {0};
    uint32_t cheapest = NO_ID;
    double least = HOPELESS_STEPS;
    VEC_EACH (const uint32_t, index, &climb->waiting) {
        if (universe_covers(universe, &universe->program->statements.items[*index])) {
            const double steps = steps_of(climb, *index);
            VEC_APPEND(universe->arena, &stage, index, steps <= CHEAP_STEPS);
            cheapest = steps <= least ? *index : cheapest;
            least = fmin(least, steps);
        }
    }
    VEC_APPEND(universe->arena, &stage, &cheapest, stage.count == 0 && cheapest != NO_ID);
    if (stage.count > 0) {
        return stage;
    }
    const IdVec recursion = lowest_recursion(climb);
    VEC_EACH (const uint32_t, index, &recursion) {
        VEC_APPEND(universe->arena, &stage, index, steps_of(climb, *index) <= HOPELESS_STEPS);
    }
    return stage;
}

/* Grounds these too. The universe stays as it was if that passes a limit. */
static Status ground_stage(Climb *climb, const IdVec *stage) {
    Arena *lasting = climb->problem->arena, *arena = arena_new(lasting);
    Progress *reach = climb->reach;
    Table admitted = {0}, left_out = {0};
    insert_all(arena, &admitted, stage);
    uint32_t kept = 0;
    VEC_EACH (const uint32_t, index, &climb->waiting) {
        if (table_has(&reach->hopeless, *index)) {
            VEC_PUSH(lasting, &climb->abandoned, *index);
        } else if (!table_has(&admitted, *index)) {
            climb->waiting.items[kept++] = *index;
        }
    }
    climb->waiting.count = kept;
    insert_all(arena, &left_out, &climb->waiting);
    insert_all(arena, &left_out, &climb->abandoned);
    const UniverseRequest request = {&left_out, climb->deadline, stage->count > 0 ? MOST_BYTES : 0};
    Universe *universe;
    TRY(universe_ground(climb->problem, arena, request, &universe));
    if (universe == NULL) {
        insert_all(lasting, &reach->unfinished, stage);
        VEC_APPEND(lasting, &climb->abandoned, stage->items, stage->count);
        arena_free(arena);
    } else {
        arena_free(reach->universe != NULL ? reach->universe->arena : NULL);
        reach->universe = universe;
    }
    return STATUS_OK;
}

static Status climb_from_facts(Problem *problem, const Table *endless, Progress *reach) {
    Climb climb = {problem, reach, .deadline = phase_deadline(problem)};
    VEC_EACH (const Statement, statement, &problem->program->statements) {
        if (is_derivation(statement) &&
            statement_phase(problem->program, statement) != PHASE_NEVER) {
            IdVec *rules = table_has(endless, statement->index) ? &climb.abandoned : &climb.waiting;
            VEC_PUSH(problem->arena, rules, statement->index);
        }
    }
    TRY(ground_stage(&climb, &(IdVec){0}));
    if (reach->universe == NULL) {
        return FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                    "clingo passed a limit of time or memory before it had grounded even the "
                    "facts; see --time-limit and --memory-limit");
    }
    while (reach->unfinished.count == 0 || guard_clock() < climb.deadline) {
        const IdVec stage = next_stage(&climb);
        if (stage.count == 0) {
            break;
        }
        TRY(ground_stage(&climb, &stage));
    }
    return STATUS_OK;
}

/* A trial that the user's limit cuts short shows nothing, but one that fills a phase counts. */
static Status run_trials(Problem *problem, Progress *reach) {
    Solver *solver = problem->solver;
    const double users_end = solver->options.deadline, end = phase_deadline(problem);
    solver->options.deadline = users_end != 0 ? end : 0;
    reach->runaway = solver_runaway(solver, users_end != 0 ? 0 : end - guard_clock());
    solver->options.deadline = end;
    const Status status = reach->runaway == NULL
                              ? solver_require_printable(solver, problem->diagnostics, 1)
                              : STATUS_OK;
    solver->options.deadline = users_end;
    return status;
}

/* Whether it has only facts and stratified rules, so that its model has every possible atom. */
static bool only_derives(Problem *problem) {
    const Program *program = problem->program;
    bool derives = !program->is_incremental && !program_has_parts(program) &&
                   !program_has_scripts(program) && problem->assumptions.count == 0;
    VEC_EACH (const Statement, statement, &program->statements) {
        derives =
            derives &&
            (statement->kind == STATEMENT_RULE
                 ? statement_derives_one_atom(statement) &&
                       (statement->body.count == 0 ||
                        body_openness(program_dependencies(program), statement) == OPENNESS_SETTLED)
                 : statement->kind == STATEMENT_SHOW ||
                       (statement->kind == STATEMENT_OTHER && statement->body.count == 0));
    }
    return derives;
}

/* Who is hurried also wants such a run, so it spares a grounding. False if time ran out. Any other
 * failure is left for the grounding to meet and report. */
static bool solve_whole(Problem *problem, double deadline, Progress *reach) {
    Text error = text_new(problem->arena);
    Diagnostics withheld = diagnostics_withheld(&error);
    const SolveRequest request = {
        .is_finite = true, .diagnostics = &withheld, .deadline = deadline};
    Solution *run = ARENA_NEW(problem->arena, Solution);
    const Status status = problem_solve(problem, problem->arena, request, run);
    if (status == STATUS_OK && run->models.count > 0 && !run->timed_out) {
        reach->universe = universe_of_atoms(problem, problem->arena, run->models.items);
        reach->run = run;
    }
    problem->solver->has_solved = reach->run != NULL;
    return !run->timed_out;
}

Status ground_in_stages(Problem *problem, bool is_hurried, Progress *reach) {
    *reach = (Progress){0};
    TRY(run_trials(problem, reach));
    const Table endless = runaway_rules(problem->solver, problem->arena);
    const UniverseRequest request = {
        &endless,
        fmin(phase_deadline(problem),
             is_hurried ? guard_clock() + HURRIED_SECONDS + reading_seconds(problem) : INFINITY),
        is_hurried ? MOST_BYTES : 0};
    const bool has_time = !is_hurried || endless.count > 0 || !only_derives(problem) ||
                          solve_whole(problem, request.deadline, reach);
    if (has_time && reach->universe == NULL) {
        TRY(universe_ground(problem, problem->arena, request, &reach->universe));
    }
    return reach->universe != NULL ? STATUS_OK : climb_from_facts(problem, &endless, reach);
}
