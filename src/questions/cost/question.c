#include "problem/session.h"
#include "questions/cost/answer.h"

static Status compare_with_optimum(Problem *problem, Arena *arena, CostAnswer *answer) {
    const uint32_t further_calls = program_most_calls(problem->program);
    const SolveRequest request = {.most_calls =
                                      further_calls > 0 ? problem->calls + further_calls : 0};
    TRY(problem_solve(problem, arena, request, &answer->search));
    const ModelVec *found = &answer->search.models;
    if (found->count == 0 || found->items[0].costs.count == 0) {
        return STATUS_OK;
    }
    Bill *best = ARENA_NEW(arena, Bill);
    TRY(bill_of(arena, problem_world(problem, found->items), best));
    if (!best->is_partial) {
        const BillComparison comparison = bills_compare(arena, &answer->bill, best);
        answer->comparison = ARENA_COPY(arena, &comparison, 1);
    }
    return STATUS_OK;
}

static Status ask(const Asking *asking, void *data) {
    Problem *problem = asking->problem;
    CostAnswer *answer = data;
    ChosenModels chosen;
    TRY(choose_models(problem, 1, &chosen));
    const Model *model = chosen.models.items;
    answer->provenance = chosen.provenance;
    TRY(bill_of(asking->arena, problem_world(problem, model), &answer->bill));
    answer->seeks_optimum = problem_names_model(problem) && problem->program->optimises &&
                            model->optimality != OPTIMALITY_PROVEN && !answer->bill.is_partial;
    if (answer->seeks_optimum) {
        TRY(compare_with_optimum(problem, asking->arena, answer));
    }
    return answer->comparison != NULL && answer->comparison->leading != NULL
               ? rules_behind_difference(asking->arena, answer->comparison, &answer->rules)
               : rules_behind_bill(asking->arena, &answer->bill, &answer->rules);
}

const Question COST_QUESTION = {
    .name = "cost",
    .operands = OPERANDS_FILES,
    .summary = "What does a model pay? By priority, statement and tuple.",
    .details = "It itemises the objective in the best model, with the atoms and the rules behind "
               "the tuples. It says where instances share a tuple, and where a level weighs "
               "nothing. With --model it sets that answer beside the optimum, and shows the "
               "tuples that differ, at the deciding priority first.",
    .example = "delivery.lp --model delivery.txt",
    .options = OPTIONS_WORLD | OPTIONS_FOLDS,
    .answer_size = sizeof(CostAnswer),
    .ask = ask,
    .word = cost_word,
    .write_json = cost_write_json,
};
