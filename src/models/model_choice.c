#include "models/model_choice.h"

#include "base/symbol_write.h"
#include "problem/own_models.h"
#include "problem/shortcut.h"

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

/* In place of a model that does not exist. No other model is then argued about. */
static void take_candidate(Problem *problem, const Candidate *candidate, ChosenModels *chosen) {
    problem->request.effort = EFFORT_NONE;
    chosen->provenance.candidate = ARENA_COPY(problem->arena, candidate, 1);
    VEC_PUSH(problem->arena, &chosen->models, *candidate->world->model);
}

static Status fail_unsatisfiable(const Problem *problem, const char *aside) {
    return FAIL(problem->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
                "the program has no stable model%s%s\nTo see what conflicts, run `causaldbg "
                "why-unsat` on the same program%s.",
                problem_scope_words(problem), aside,
                problem->request.relaxes ? "" : "; to ask about what comes nearest, add --relax");
}

static Status choose_candidate(Problem *problem, ChosenModels *chosen) {
    Candidate candidate;
    TRY(candidate_find(problem, (Target){0}, &candidate));
    if (candidate.world == NULL) {
        return fail_unsatisfiable(problem, ", even without its constraints and bounds");
    }
    take_candidate(problem, &candidate, chosen);
    return STATUS_OK;
}

static Status choose_given(Problem *problem, ChosenModels *chosen) {
    GivenModel *given = ARENA_NEW(problem->arena, GivenModel);
    chosen->provenance.given = given;
    TRY(given_model_read(problem, given));
    TRY(given_model_complete(problem, given));
    if (given->model != NULL) {
        VEC_PUSH(problem->arena, &chosen->models, *given->model);
        return STATUS_OK;
    }
    if (!problem->request.relaxes) {
        return given_model_refuse(problem, given);
    }
    Candidate candidate;
    TRY(given_model_candidate(problem, given, &candidate));
    take_candidate(problem, &candidate, chosen);
    return STATUS_OK;
}

Status choose_models(Problem *problem, uint32_t most, ChosenModels *chosen) {
    *chosen = (ChosenModels){.provenance.problem = problem};
    if (problem->settled != NULL) {
        VEC_PUSH(problem->arena, &chosen->models, *problem->settled);
        return STATUS_OK;
    }
    if (problem->request.model_path != NULL) {
        return choose_given(problem, chosen);
    }
    most = problem->request.answer > 0 ? problem->request.answer : most;
    Solution solution;
    const SolveRequest request = {
        .most_models = most,
        .shortcut = problem_shortcut(problem, (Literals){0}),
        .most_calls = problem->request.relaxes ? program_most_calls(problem->program) : 0};
    TRY(problem_solve(problem, problem->arena, request, &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    bool is_doubtful;
    TRY(assumed_among_own(problem, most, &solution, &is_doubtful));
    if (is_doubtful && !problem->request.relaxes) {
        report_fragility(problem, SEVERITY_ERROR,
                         "whether a stable model agrees with --assume is undecided");
        return STATUS_LIMIT;
    }
    if (solution.satisfiability == UNSATISFIABLE) {
        return problem->request.relaxes ? choose_candidate(problem, chosen)
                                        : fail_unsatisfiable(problem, "");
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
