/* CausaldbgSolution: the stable models of a program. */
#include "api/program.h"
#include "questions/explain/answer.h"
#include "report/parts/provenance.h"
#include "report/parts/values.h"

struct CausaldbgSolution {
    Handle handle;
    const Problem *problem;
    ChosenModels chosen;
    CausaldbgModel **records; /* for each model; NULL until it is asked for */
};

static Status solve(Call *call, const void *loaded) {
    CausaldbgSolution *solution = call_make_handle(call, sizeof *solution);
    Problem *problem = call_problem(call, loaded);
    TRY(choose_models(problem, options_most_models(&call->options), &solution->chosen));
    solution->problem = problem;
    solution->records = ARENA_ARRAY(call->arena, CausaldbgModel *, solution->chosen.models.count);
    const StringVec notes = provenance_notes(call->arena, &solution->chosen.provenance);
    call_report_notes(call, &notes);
    return STATUS_OK;
}

CausaldbgStatus causaldbg_program_solve(CausaldbgProgram *program, CausaldbgSolution **solution) {
    GIVES(program, solution);
    RETURN_MADE(program, solve, session_problem(program->session), solution);
}

void causaldbg_solution_free(CausaldbgSolution *solution) {
    handle_free(HANDLE_OF(solution));
}

size_t causaldbg_solution_model_count(const CausaldbgSolution *solution) {
    return solution != NULL ? solution->chosen.models.count : 0;
}

static CausaldbgModel *record_model(Arena *arena, const Symbols *symbols, const Model *model) {
    const Symbol *atoms = model_in_order(arena, symbols, model);
    return ARENA_MAKE(
        arena, CausaldbgModel, .atoms = spellings_of(arena, symbols, atoms, model->atoms.count),
        .atom_count = model->atoms.count, .costs = model->costs.items,
        .cost_count = model->costs.count, .is_optimal = model->optimality == OPTIMALITY_PROVEN);
}

static Status give_model(Call *call, const void *arguments) {
    const CausaldbgSolution *solution = (const CausaldbgSolution *)call->on;
    const size_t index = *(const size_t *)arguments;
    if (solution->records[index] == NULL) {
        solution->records[index] =
            record_model(call->on->arena, solution->problem->program->symbols,
                         &solution->chosen.models.items[index]);
    }
    call->made = solution->records[index];
    return STATUS_OK;
}

CausaldbgStatus causaldbg_solution_model(CausaldbgSolution *solution, size_t index,
                                         const CausaldbgModel **model) {
    GIVES(solution, model);
    CONTRACT(solution, index < causaldbg_solution_model_count(solution));
    RETURN_MADE(solution, give_model, &index, model);
}

typedef struct {
    const Model *model;
    const char *atom;
} AtomInModel;

static Status explain(Call *call, const void *arguments) {
    const CausaldbgSolution *solution = (const CausaldbgSolution *)call->on;
    const AtomInModel *question = arguments;
    const Problem *problem = call_problem(call, solution->problem);
    const Term *pattern;
    TRY(fragment_atom(&problem->fragments, "<atom>", question->atom, &pattern));
    ChosenWorld chosen = {.world = world_new(call->arena, call->diagnostics, problem->program,
                                             question->model, &problem->labels, NULL),
                          .provenance = solution->chosen.provenance};
    TRY(world_match(chosen.world, pattern, call->arena, &chosen.atoms));
    if (chosen.atoms.count == 0) {
        return FAIL(call->diagnostics, STATUS_WRONG_PREMISE, NOWHERE, "%s is false in this model",
                    question->atom);
    }
    Explanation explanation;
    TRY(explain_in(&chosen, call->options.max_causes, &explanation));
    call_give_explanation(call, problem, &explanation);
    return STATUS_OK;
}

CausaldbgStatus causaldbg_solution_explain(CausaldbgSolution *solution, size_t model,
                                           const char *atom, CausaldbgExplanation **explanation) {
    GIVES(solution, explanation);
    CONTRACT(solution, model < causaldbg_solution_model_count(solution));
    CONTRACT(solution, atom != NULL);
    const AtomInModel question = {&solution->chosen.models.items[model], atom};
    RETURN_MADE(solution, explain, &question, explanation);
}
