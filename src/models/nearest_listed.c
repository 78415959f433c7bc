/* Meeting a target from the list of a fragile program's own models: see problem/own_models.h. */
#include "models/nearest.h"

#include "problem/body_instance.h"
#include "problem/own_models.h"

/* How far a model is from the target. */
typedef struct {
    Model *model;
    bool is_excluded;
    uint32_t unmet_wishes, differences;
} Distance;

/* The terms that #show prints, and the values of a theory, are known only to a variant. */
static bool can_measure(const Program *program, const Target *target) {
    const bool compares_shown = target->atoms != NULL && target->listed != LISTS_ALL;
    return (target->values == NULL || target->values->count == 0) &&
           !(compares_shown && (program->shown_terms.count > 0 || target->tolerates_differences));
}

static Status is_granted(World *world, Wish wish, bool *granted) {
    SymbolVec matches = {0};
    BodyInstance instance = {0};
    TRY(wish.pattern != NULL ? world_match(world, wish.pattern, world->arena, &matches)
                             : body_instance_find(world, wish.conjunction, &instance));
    *granted = wish.holds == (matches.count > 0 || instance.clause != NULL);
    return STATUS_OK;
}

static uint32_t count_differences(const World *world, const Target *target, const Table *listed) {
    const Program *program = world->program;
    uint32_t shared = 0, unlisted = 0;
    VEC_EACH (const Symbol, atom, &world->model->atoms) {
        const bool is_listed = table_has(listed, *atom);
        shared += is_listed;
        unlisted += !is_listed && (target->listed == LISTS_ALL || !program->hides_atoms ||
                                   signatures_contain(&program->shown,
                                                      symbol_signature(program->symbols, *atom)));
    }
    return unlisted + listed->count - shared;
}

static Status measure(const Problem *problem, const Target *target, const Table *listed,
                      Distance *distance) {
    Arena *scratch = arena_new(problem->arena);
    World *world = world_new(scratch, problem->diagnostics, problem->program, distance->model,
                             &problem->labels, NULL);
    bool granted;
    VEC_EACH (const Literal, assumed, &problem->assumptions) {
        TRY(is_granted(world, (Wish){assumed->atom, .holds = assumed->sign != SIGN_NOT}, &granted));
        distance->is_excluded |= !granted;
    }
    VEC_EACH (const Wish, wish, &target->wishes) {
        TRY(is_granted(world, *wish, &granted));
        distance->unmet_wishes += !granted;
    }
    distance->differences = target->atoms != NULL ? count_differences(world, target, listed) : 0;
    distance->is_excluded |= (target->wishes.count == 1 && distance->unmet_wishes > 0) ||
                             (distance->differences > 0 && !target->tolerates_differences);
    arena_free(scratch);
    return STATUS_OK;
}

static int compare_distances(const Distance *left, const Distance *right) {
    const int costs = model_compare_costs(left->model, right->model);
    return left->unmet_wishes != right->unmet_wishes
               ? COMPARE(left->unmet_wishes, right->unmet_wishes)
           : costs != 0 ? costs
                        : COMPARE(left->differences, right->differences);
}

/* Leaves the solution with the models that are nearest, as many as were asked for. */
static Status keep_nearest(const Problem *problem, Arena *arena, const Target *target,
                           Nearest *nearest) {
    Table listed = {0};
    for (uint32_t i = 0; target->atoms != NULL && i < target->atoms->count; i++) {
        table_insert(arena, &listed, target->atoms->items[i]);
    }
    Solution *solution = &nearest->solution;
    ModelVec kept = {0};
    Distance least = {0};
    VEC_EACH (Model, model, &solution->models) {
        Distance distance = {.model = model};
        TRY(measure(problem, target, &listed, &distance));
        const int order = least.model != NULL ? compare_distances(&distance, &least) : -1;
        if (!distance.is_excluded && order <= 0) {
            kept.count = order < 0 ? 0 : kept.count;
            least = distance;
            model->optimality = model->costs.count > 0 ? OPTIMALITY_PROVEN : OPTIMALITY_NOT_ASKED;
            VEC_PUSH(arena, &kept, *model);
        }
    }
    const uint32_t most = target->most_models > 0 ? target->most_models : 1;
    /* As for clingo, a search for one optimum is over once it has one. */
    const bool optimises = target->wishes.count > 1 || target->tolerates_differences ||
                           (kept.count > 0 && kept.items[0].costs.count > 0);
    solution->exhausted = kept.count <= most || (optimises && most == 1);
    kept.count = kept.count < most ? kept.count : most;
    solution->models = kept;
    solution->satisfiability = kept.count > 0 ? SATISFIABLE : UNSATISFIABLE;
    nearest->model = kept.count > 0 ? kept.items : NULL;
    nearest->is_nearest = true;
    nearest->unmet_wishes = least.unmet_wishes;
    return STATUS_OK;
}

Status nearest_among_own(Problem *problem, Arena *arena, const Target *target, Nearest *nearest,
                         bool *is_settled) {
    *nearest = (Nearest){0};
    *is_settled = false;
    if (!can_measure(problem->program, target)) {
        return STATUS_OK;
    }
    TRY(own_models_list(problem, arena, &target->edits,
                        target->ignores_objective ? OBJECTIVE_NONE : OBJECTIVE_PROGRAM,
                        &nearest->solution));
    *is_settled = nearest->solution.exhausted;
    return *is_settled ? keep_nearest(problem, arena, target, nearest) : STATUS_OK;
}

Status assumed_among_own(Problem *problem, uint32_t most, Solution *solution, bool *is_doubtful) {
    *is_doubtful = false;
    if (problem->assumptions.count == 0 || solution->is_narrowed ||
        program_fragile_statement(problem->program) == NULL) {
        return STATUS_OK;
    }
    Nearest own;
    bool is_settled;
    TRY(nearest_among_own(problem, problem->arena, &(Target){.most_models = most}, &own,
                          &is_settled));
    *solution = is_settled ? own.solution : *solution;
    *is_doubtful = !is_settled && solution->satisfiability == UNSATISFIABLE;
    return STATUS_OK;
}
