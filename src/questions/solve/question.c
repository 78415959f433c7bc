#include "base/symbol_order.h"
#include "models/model_choice.h"
#include "problem/session.h"
#include "questions/solve/answer.h"
#include "report/parts/provenance.h"

static Status explain_model(Problem *problem, const Model *model, uint32_t most_causes,
                            Explanation *explanation) {
    World *world = problem_world(problem, model);
    Symbol *atoms = ARENA_COPY(problem->arena, model->atoms.items, model->atoms.count);
    symbols_sort_by_name(problem->program->symbols, atoms, model->atoms.count);
    *explanation = (Explanation){.world = world};
    return world_explain(world, atoms, model->atoms.count, most_causes, &explanation->atoms);
}

static Status ask(const Asking *asking, void *data) {
    const Options *options = asking->options;
    ExplainedModels *answer = data;
    ChosenModels chosen;
    TRY(choose_models(asking->problem, options_most_models(options), &chosen));
    VEC_EACH (const Model, model, &chosen.models) {
        Explanation explanation;
        TRY(explain_model(asking->problem, model, options->max_causes, &explanation));
        VEC_PUSH(asking->arena, &answer->models, explanation);
    }
    answer->lookalikes = find_lookalike_models(asking->arena, &answer->models);
    answer->notes = provenance_notes(asking->arena, &chosen.provenance);
    return STATUS_OK;
}

const Question SOLVE_QUESTION = {
    .name = "solve",
    .operands = OPERANDS_FILES,
    .summary = "Solve the program, and give the causal value of every true atom.",
    .details = "Where two of the models look alike under #show, it says which hidden atoms differ, "
               "and where they are chosen.",
    .example = "boat.lp -n 0",
    .options = OPTIONS_WORLD | OPTIONS_MODELS | OPTIONS_CAUSES,
    .answer_size = sizeof(ExplainedModels),
    .ask = ask,
    .word = solve_word,
    .write_json = solve_write_json,
};
