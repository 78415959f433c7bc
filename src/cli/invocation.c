#include "cli/invocation.h"

static Status protect_input(const Invocation *invocation, const char *path) {
    VEC_EACH (const OutputFile, file, &invocation->outputs) {
        if (path != NULL && output_file_overwrites(file, path)) {
            return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                        "writing '%s' would overwrite the input '%s'", file->path, path);
        }
    }
    return STATUS_OK;
}

static Status protect_inputs(const Invocation *invocation, const Sources *sources) {
    const Options *options = invocation->options;
    VEC_EACH (const char *const, path, &options->files) {
        TRY(protect_input(invocation, *path));
    }
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const SourceFile *file = sources_file(sources, i);
        TRY(protect_input(invocation, file->is_program ? file->name : NULL));
    }
    TRY(protect_input(invocation, options->problem.model_path));
    return protect_input(invocation, options->interpretation);
}

static Status load(Invocation *invocation, Problem **problem) {
    const Options *options = invocation->options;
    ProgramInput *inputs = ARENA_ARRAY(invocation->arena, ProgramInput, options->files.count);
    for (uint32_t i = 0; i < options->files.count; i++) {
        inputs[i].name = options->files.items[i];
    }
    const ProblemRequest request =
        options_request(options, inputs, options->files.count, invocation->terminal->started);
    TRY(problem_load(invocation->arena, symbols_new(invocation->arena), invocation->diagnostics,
                     &request, problem));
    TRY(options_hide(invocation->options, invocation->arena, *problem));
    return protect_inputs(invocation, (*problem)->program->sources);
}

Status invocation_run(Invocation *invocation) {
    const Question *question = invocation->command;
    Asking asking = {invocation->arena, invocation->diagnostics, .options = invocation->options,
                     .preview = invocation_preview, .asker = invocation};
    TRY(invocation_plan_outputs(invocation));
    if (question->operands != OPERANDS_TERMS) {
        TRY(load(invocation, &asking.problem));
    }
    Answer answer;
    TRY(question_ask(question, &asking, &answer));
    TRY(invocation_deliver(invocation, &answer));
    const bool fails = question->fails != NULL && question->fails(answer.data, asking.options);
    return fails ? STATUS_WRONG_PREMISE : STATUS_OK;
}
