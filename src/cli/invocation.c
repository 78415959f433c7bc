#include "cli/invocation.h"

#include "cli/help.h"

static Status protect_input(void *asker, const char *path) {
    const Invocation *invocation = asker;
    VEC_EACH (const OutputFile, file, &invocation->outputs) {
        if (path != NULL && output_file_overwrites(file, path)) {
            return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                        "writing '%s' would overwrite the input '%s'", file->path, path);
        }
    }
    return STATUS_OK;
}

static Status protect_inputs(Invocation *invocation, const Sources *sources) {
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

static Status answer(Invocation *invocation, Problem *problem) {
    invocation->problem = problem;
    if (problem != NULL) {
        TRY(options_hide(invocation->options, invocation->arena, problem));
        TRY(protect_inputs(invocation, problem->program->sources));
    }
    const Asking asking = {invocation->arena,       invocation->diagnostics,
                           invocation->options,     problem,
                           invocation_preview,      invocation,
                           .protect = protect_input};
    Answer found;
    TRY(question_ask(invocation->command, &asking, &found));
    TRY(invocation_deliver(invocation, &found));
    return answer_status(&found, invocation->options);
}

Status invocation_answer(Invocation *invocation, Problem *problem) {
    TRY(invocation_plan_outputs(invocation));
    return answer(invocation, invocation->command->operands != OPERANDS_TERMS ? problem : NULL);
}

Status invocation_run(Invocation *invocation) {
    Arena *arena = invocation->arena;
    TRY(invocation_plan_outputs(invocation));
    Problem *problem = NULL;
    if (invocation->command->operands != OPERANDS_TERMS) {
        const ProblemRequest request =
            options_request_of_files(invocation->options, arena, invocation->terminal->started);
        TRY(problem_load(arena, symbols_new(arena), invocation->diagnostics, &request, &problem));
    }
    return answer(invocation, problem);
}

Status invocation_print_help(const Invocation *invocation) {
    Text help = text_new(invocation->arena);
    if (invocation->options->version) {
        help_write_versions(&help, invocation->options);
    } else if (invocation->command != NULL) {
        help_write_command(&help, invocation->command);
    } else {
        help_write_overview(&help);
    }
    return invocation_print(invocation, text_slice(&help));
}
