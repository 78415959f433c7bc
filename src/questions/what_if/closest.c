/* The changed program is first solved as it is, which settles whether it has a model and what its
 * optimum is. Unless that model is the only one, a second and bounded run minimises, at the lowest
 * priority, the number of atoms that differ. */
#include "questions/what_if/closest.h"

#include "models/listed_atoms.h"

enum { LOWEST_PRIORITY = -INT32_MAX };

#define SEARCH_LIMIT "--solve-limit=200000"

static Variant copy_of(const Variant *changed, bool keeps_objective) {
    Variant variant = variant_copy(changed, changed->arena);
    if (!keeps_objective) {
        variant_drop_objective(&variant);
    }
    return variant;
}

static Status come_closer(const Variant *changed, const Model *first, Closest *closest) {
    Problem *problem = changed->problem;
    Variant variant = copy_of(changed, closest->optimises);
    listed_atoms_compare(&variant, &first->atoms, LOWEST_PRIORITY);
    SolveRequest request = {.objective = OBJECTIVE_ADDED};
    VEC_PUSH(problem->arena, &request.arguments, SEARCH_LIMIT);
    if (!closest->optimises) {
        VEC_PUSH(problem->arena, &request.arguments, "--opt-strategy=usc");
    }
    Solution solution;
    TRY(variant_solve(&variant, problem->arena, request, &solution));
    const Model *known = closest->model;
    if (solution.satisfiability != SATISFIABLE ||
        model_compare_costs(&solution.models.items[0], known) > 0) {
        return STATUS_OK;
    }
    Model *closer = &solution.models.items[0];
    model_drop_added_atoms(problem->program->symbols, closer);
    closest->is_closest = closer->optimality != OPTIMALITY_UNKNOWN;
    closer->costs.count =
        closer->costs.count < known->costs.count ? closer->costs.count : known->costs.count;
    closer->optimality = known->optimality;
    closest->model = closer;
    return STATUS_OK;
}

Status closest_model(const Variant *changed, const Model *first, Closest *closest) {
    Problem *problem = changed->problem;
    const Variant variant =
        copy_of(changed, first->costs.count == 0 || first->optimality == OPTIMALITY_PROVEN);
    Solution solution;
    TRY(variant_solve(&variant, problem->arena, (SolveRequest){.warns = true}, &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    *closest = (Closest){0};
    if (solution.satisfiability == UNSATISFIABLE) {
        return STATUS_OK;
    }
    closest->model = &solution.models.items[0];
    closest->optimises = closest->model->costs.count > 0;
    closest->is_closest = closest->is_only = solution.exhausted && !closest->optimises;
    return closest->is_only || solution.timed_out ? STATUS_OK
                                                  : come_closer(changed, first, closest);
}

Status changed_program_allows(const Variant *changed, const Term *pattern, Verdict *verdict) {
    static const Verdict VERDICTS[] = {[SATISFIABLE] = VERDICT_YES,
                                       [UNSATISFIABLE] = VERDICT_NO,
                                       [SATISFIABILITY_UNKNOWN] = VERDICT_UNDECIDED};
    Problem *problem = changed->problem;
    Variant variant = copy_of(changed, false);
    variant_forbid(&variant, variant_test(&variant, pattern, false));
    SolveRequest request = {0};
    VEC_PUSH(problem->arena, &request.arguments, SEARCH_LIMIT);
    Solution solution;
    TRY(variant_solve(&variant, problem->arena, request, &solution));
    *verdict = VERDICTS[solution.satisfiability];
    return STATUS_OK;
}
