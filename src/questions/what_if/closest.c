/* The changed program is first solved as it is, which settles whether it has a model and what its
 * optimum is. Unless that model is the only one, a second and bounded run minimises, at the lowest
 * priority, the number of atoms that differ. */
#include "questions/what_if/closest.h"

#include "analysis/extra_rules.h"
#include "analysis/model/listed_atoms.h"

enum { LOWEST_PRIORITY = -INT32_MAX };

#define SEARCH_LIMIT "--solve-limit=200000"

typedef struct {
    const char *const *replacements;
    bool keeps_objective;
} Rewriter;

static bool rewrite(void *context, const Statement *statement, Text *out) {
    const Rewriter *rewriter = context;
    const char *replacement = rewriter->replacements[statement->index];
    text_put(out, replacement != NULL ? replacement : "");
    return replacement != NULL ||
           (statement->kind == STATEMENT_OPTIMISATION && !rewriter->keeps_objective);
}

static SolveRequest request_for(const ChangedProgram *changed, bool keeps_objective) {
    Rewriter rewriter = {changed->replacements, keeps_objective};
    const PlainOptions options = {.rewrite = rewrite, .context = &rewriter};
    return (SolveRequest){
        .plain = plain_program(changed->problem->arena, changed->problem->program, options)};
}

static Status come_closer(const ChangedProgram *changed, const Model *first, Closest *closest) {
    Problem *problem = changed->problem;
    ExtraRules rules;
    TRY(problem_begin_rules(problem, problem->arena, &rules));
    listed_atoms_compare(&rules, problem->program, &first->atoms, LOWEST_PRIORITY);
    SolveRequest request = request_for(changed, closest->optimises);
    request.objective = OBJECTIVE_ADDED;
    VEC_PUSH(problem->arena, &request.arguments, SEARCH_LIMIT);
    if (!closest->optimises) {
        VEC_PUSH(problem->arena, &request.arguments, "--opt-strategy=usc");
    }
    Solution solution;
    TRY(problem_solve(problem, problem->arena, &rules, request, &solution));
    const Model *known = closest->model;
    if (solution.satisfiability != SATISFIABLE ||
        model_compare_costs(&solution.models.items[0], known) > 0) {
        return STATUS_OK;
    }
    Model *closer = &solution.models.items[0];
    listed_atoms_drop(problem->program->symbols, closer);
    closest->is_closest = closer->optimality != OPTIMALITY_UNKNOWN;
    closer->costs.count =
        closer->costs.count < known->costs.count ? closer->costs.count : known->costs.count;
    closer->optimality = known->optimality;
    closest->model = closer;
    return STATUS_OK;
}

Status closest_model(const ChangedProgram *changed, const Model *first, Closest *closest) {
    Problem *problem = changed->problem;
    SolveRequest request =
        request_for(changed, first->costs.count == 0 || first->optimality == OPTIMALITY_PROVEN);
    request.warns = true;
    Solution solution;
    TRY(problem_solve(problem, problem->arena, NULL, request, &solution));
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

Status changed_program_allows(const ChangedProgram *changed, const Term *pattern,
                              Verdict *verdict) {
    static const Verdict VERDICTS[] = {[SATISFIABLE] = VERDICT_YES,
                                       [UNSATISFIABLE] = VERDICT_NO,
                                       [SATISFIABILITY_UNKNOWN] = VERDICT_UNDECIDED};
    Problem *problem = changed->problem;
    ExtraRules rules;
    TRY(problem_begin_rules(problem, problem->arena, &rules));
    extra_rule(&rules, "", extra_test(&rules, pattern, false));
    SolveRequest request = request_for(changed, false);
    VEC_PUSH(problem->arena, &request.arguments, SEARCH_LIMIT);
    Solution solution;
    TRY(problem_solve(problem, problem->arena, &rules, request, &solution));
    *verdict = VERDICTS[solution.satisfiability];
    return STATUS_OK;
}
