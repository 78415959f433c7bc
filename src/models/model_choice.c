#include "models/model_choice.h"

#include "base/symbol_write.h"

/* Left to itself, clingo numbers the models by which it nears the optimum. */
static Status find_improving_answer(Problem *problem, ChosenModels *chosen, bool *is_found) {
    const uint32_t answer = problem->request.answer;
    SolveRequest request = {0};
    VEC_PUSH(problem->arena, &request.arguments,
             string_format(problem->arena, "--models=%u", answer > INT32_MAX ? 0 : answer));
    Solution solution;
    TRY(problem_solve(problem, problem->arena, request, &solution));
    *is_found = solution.last_number == answer;
    if (*is_found) {
        Model *model = &solution.models.items[0];
        model->optimality = model_compare_costs(model, &chosen->models.items[0]) > 0
                                ? OPTIMALITY_NOT_OPTIMAL
                                : chosen->models.items[0].optimality;
        *chosen = (ChosenModels){solution.models, .provenance.problem = problem};
    }
    return STATUS_OK;
}

static Status keep_answer(Problem *problem, ChosenModels *chosen) {
    const uint32_t answer = problem->request.answer;
    const bool optimises = chosen->models.items[0].costs.count > 0;
    bool is_improving = false;
    if (optimises && chosen->exhausted && chosen->models.count < answer) {
        TRY(find_improving_answer(problem, chosen, &is_improving));
    }
    chosen->provenance.counted = is_improving ? COUNTED_IMPROVING
                                 : optimises  ? COUNTED_OPTIMAL
                                              : COUNTED_NOTHING;
    if (is_improving) {
        return STATUS_OK;
    }
    if (chosen->models.count < answer) {
        return FAIL(problem->diagnostics, chosen->exhausted ? STATUS_BAD_INPUT : STATUS_LIMIT,
                    NOWHERE, "there is no answer %u: clingo %s %u %smodel%s", answer,
                    chosen->exhausted ? "finds only" : "was stopped after", chosen->models.count,
                    optimises ? "optimal " : "", plural(chosen->models.count));
    }
    chosen->models.items[0] = chosen->models.items[answer - 1];
    chosen->models.count = 1;
    chosen->exhausted = false;
    return STATUS_OK;
}

static void warn_of_false_externals(const Problem *problem, const Model *model) {
    const Program *program = problem->program;
    VEC_EACH (const Symbol, atom, &program->host.externals) {
        if (!ids_contain(model->atoms.items, model->atoms.count, *atom)) {
            diagnose(
                problem->diagnostics, SEVERITY_WARNING, NOWHERE,
                "--external has no effect on %s: no #external that is grounded declares it, or "
                "a rule defines it",
                symbol_spelling(problem->arena, program->symbols, *atom));
            return;
        }
    }
}

Status choose_models(Problem *problem, uint32_t most, ChosenModels *chosen) {
    *chosen = (ChosenModels){.provenance.problem = problem};
    if (problem->request.model_path != NULL) {
        GivenModel *given = ARENA_NEW(problem->arena, GivenModel);
        TRY(given_model_load(problem, given));
        VEC_PUSH(problem->arena, &chosen->models, given->model);
        chosen->provenance.given = given;
        return STATUS_OK;
    }
    most = problem->request.answer > 0 ? problem->request.answer : most;
    Solution solution;
    TRY(problem_solve(problem, problem->arena, (SolveRequest){.most_models = most}, &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    if (solution.satisfiability == UNSATISFIABLE) {
        return FAIL(problem->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
                    "the program has no stable model%s\nTo see what conflicts, run `causaldbg "
                    "why-unsat` on the same program.",
                    problem_scope_words(problem));
    }
    VEC_EACH (Model, model, &solution.models) {
        if (solution.is_narrowed && model->costs.count > 0) {
            model->optimality = OPTIMALITY_UNKNOWN;
        }
    }
    chosen->models = solution.models;
    chosen->exhausted = solution.exhausted && !solution.is_narrowed;
    warn_of_false_externals(problem, &solution.models.items[0]);
    if (solution.models.items[0].optimality == OPTIMALITY_UNKNOWN ||
        (!chosen->exhausted && solution.models.count < most)) {
        chosen->provenance.cut_short = ARENA_COPY(problem->arena, solution.models.items, 1);
        chosen->provenance.timed_out = solution.timed_out;
        chosen->provenance.is_narrowed = solution.is_narrowed;
    }
    return problem->request.answer > 0 ? keep_answer(problem, chosen) : STATUS_OK;
}
