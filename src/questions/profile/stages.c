/* Most programs derive their atoms quickly, and spend their time on constraints. For the others,
 * rules are admitted from the facts upwards, each after its cost has been estimated from the atoms
 * below it. A recursion cannot be estimated, so it is admitted whole. */
#include "questions/profile/stages.h"

#include "base/budget.h"
#include "base/graph.h"
#include "solver/runaway.h"

enum { MOST_BYTES = 64 << 20, QUICK_WORK = WORK_UNIT / 50 };

/* After this the stages take over. They reach the same atoms, so the clock only picks the way. */
static const double QUICK_SECONDS = 2;

static bool is_derivation(const Statement *statement) {
    return statement->head.kind != HEAD_NONE &&
           !(statement_is_fact(statement) && statement->head.literal->atom->kind == TERM_SYMBOL);
}

static Table set_of(Arena *arena, const IdVec *ids) {
    Table set = {0};
    VEC_EACH (const uint32_t, id, ids) {
        table_insert(arena, &set, *id);
    }
    return set;
}

/* The waiting rules of the lowest recursion that has any. */
static Table lowest_recursion(Arena *arena, const Dependencies *dependencies,
                              const Table *waiting) {
    uint32_t count;
    const uint32_t *components = graph_cyclic_components(arena, &dependencies->needs, &count);
    Table rules = {0};
    for (uint32_t component = 0; component < count && rules.count == 0; component++) {
        for (uint32_t predicate = 0; predicate < dependencies->needs.key_count; predicate++) {
            const Ids own = buckets_get(&dependencies->statements, predicate);
            for (uint32_t i = 0; components[predicate] == component && i < own.count; i++) {
                if (table_has(waiting, own.items[i])) {
                    table_insert(arena, &rules, own.items[i]);
                }
            }
        }
    }
    return rules;
}

/* Takes the next stage out of `waiting`. It is empty if one of its rules is hopeless. */
static Table admit(Universe *universe, IdVec *waiting) {
    Arena *arena = universe->arena;
    const Statement *statements = universe->program->statements.items;
    const Table all = set_of(arena, waiting);
    Table stage = {0};
    VEC_EACH (const uint32_t, index, waiting) {
        if (universe_covers(universe, &statements[*index])) {
            table_insert(arena, &stage, *index);
        }
    }
    stage = stage.count > 0 ? stage : lowest_recursion(arena, universe->dependencies, &all);
    uint32_t kept = 0;
    bool is_hopeless = false;
    VEC_EACH (const uint32_t, index, waiting) {
        if (table_has(&stage, *index)) {
            const GroundingCost cost = cost_of(universe, &statements[*index], QUICK_WORK);
            is_hopeless |= cost_steps(&cost) > HOPELESS_STEPS;
        } else {
            waiting->items[kept++] = *index;
        }
    }
    waiting->count = kept;
    return is_hopeless ? (Table){0} : stage;
}

static Status climb(Problem *problem, double deadline, Progress *reach) {
    IdVec waiting = {0};
    VEC_EACH (const Statement, statement, &problem->program->statements) {
        if (is_derivation(statement) &&
            statement_phase(problem->program, statement) != PHASE_NEVER) {
            VEC_PUSH(problem->arena, &waiting, statement->index);
        }
    }
    Table stage = {0};
    do {
        const Table left_out = set_of(problem->arena, &waiting);
        const bool is_first = reach->universe == NULL;
        const UniverseRequest request = {&left_out, is_first ? 0 : deadline,
                                         is_first ? 0 : MOST_BYTES};
        Universe *universe;
        TRY(universe_ground(problem, arena_new(problem->arena), request, &universe));
        if (universe == NULL) {
            reach->unfinished = stage;
            break;
        }
        arena_free(is_first ? NULL : reach->universe->arena);
        reach->universe = universe;
        stage = admit(universe, &waiting);
    } while (stage.count > 0);
    return reach->universe != NULL ? STATUS_OK
                                   : FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                                          "the facts alone pass the limit of time or memory");
}

Status ground_in_stages(Problem *problem, double seconds, Progress *reach) {
    SolverOptions *options = &problem->solver->options;
    const double deadline = options->deadline;
    options->deadline = seconds > 0 ? deadline - seconds * 0.7 : 0;
    *reach = (Progress){.runaway = solver_runaway(problem->solver, 0)};
    options->deadline = deadline;

    const Table endless = runaway_rules(problem->solver, problem->arena);
    const double quick = seconds > 0 && seconds / 4 < QUICK_SECONDS ? seconds / 4 : QUICK_SECONDS;
    const UniverseRequest request = {&endless, guard_clock() + quick, MOST_BYTES};
    TRY(universe_ground(problem, problem->arena, request, &reach->universe));
    return reach->universe != NULL ? STATUS_OK : climb(problem, deadline, reach);
}
