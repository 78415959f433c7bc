#include "analysis/model/model_choice.h"
#include "base/symbol_order.h"
#include "cli/invocation.h"
#include "report/explanation.h"

typedef VEC(Explanation) ExplanationVec;

static Status write_models(Text *out, const void *answer, const Rendering *rendering) {
    const ExplanationVec *models = answer;
    (rendering->format == FORMAT_JSON ? models_write_json : models_write_text)(
        out, models->items, models->count, rendering->style);
    return STATUS_OK;
}

static Status explain_model(const Problem *problem, const Model *model, uint32_t most_causes,
                            Explanation *explanation) {
    World *world = world_new(problem->arena, problem->diagnostics, problem->program, model,
                             &problem->labels, NULL);
    Symbol *atoms = ARENA_COPY(problem->arena, model->atoms.items, model->atoms.count);
    symbols_sort_by_name(problem->program->symbols, atoms, model->atoms.count);
    return world_explain(world, atoms, model->atoms.count, most_causes, explanation);
}

static Status run(Invocation *invocation) {
    const Options *options = invocation->options;
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    ChosenModels chosen;
    TRY(choose_models(problem, options_most_models(options), &chosen));
    ExplanationVec models = {0};
    VEC_EACH (const Model, model, &chosen.models) {
        Explanation explanation = {0};
        TRY(explain_model(problem, model, options->max_causes, &explanation));
        if (models.count == 0) {
            explanation.notes = chosen.notes;
        }
        VEC_PUSH(invocation->arena, &models, explanation);
    }
    return invocation_deliver(invocation, write_models, &models);
}

const Command solve_command = {
    .name = "solve",
    .operands = OPERANDS_FILES,
    .summary = "Solve the program, and give the causal value of every true atom.",
    .example = "boat.lp -n 0",
    .options = OPTIONS_WORLD | OPTIONS_MODELS | OPTIONS_CAUSES,
    .formats = FORMATS_TEXT_JSON,
    .run = run,
};
