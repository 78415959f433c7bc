#include "cli/invocation.h"

#include "analysis/near_names.h"
#include "base/slice_cut.h"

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

/* `edge/2`, or `edge` for every arity. */
static Status hide_predicate(Invocation *invocation, const Program *program, Slice text) {
    Slice rest = text;
    Signature wanted = {.negative = slice_take_prefix(&rest, "-")};
    const Slice name = slice_take_until(&rest, '/');
    int64_t arity = -1;
    if (name.length == 0 || (slice_take_number(&rest, &arity) && arity < 0) || rest.length > 0) {
        return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "--hide takes a signature such as edge/2, not '%.*s'", SLICE_ARGS(text));
    }
    wanted.name = symbol_string(invocation->symbols, name);
    bool is_known = false;
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        wanted.arity = arity < 0 ? predicate->signature.arity : (uint32_t)arity;
        if (signature_equal(predicate->signature, wanted)) {
            VEC_PUSH(invocation->arena, &invocation->options->style.hidden, wanted);
            is_known = true;
        }
    }
    if (!is_known) {
        wanted.arity = arity < 0 ? 0 : (uint32_t)arity;
        diagnose(invocation->diagnostics, SEVERITY_WARNING, NOWHERE, "--hide: %s",
                 unknown_predicate_words(invocation->arena, program, wanted));
    }
    return STATUS_OK;
}

Status invocation_load(Invocation *invocation, Problem **problem) {
    const Options *options = invocation->options;
    ProgramInput *inputs = ARENA_ARRAY(invocation->arena, ProgramInput, options->files.count);
    for (uint32_t i = 0; i < options->files.count; i++) {
        inputs[i].name = options->files.items[i];
    }
    ProblemRequest request = options->problem;
    request.program.inputs = inputs;
    request.program.input_count = options->files.count;
    request.program.clingo_syntax = options->syntax == SYNTAX_CLINGO;
    if (options->time_limit > 0) {
        request.solver.deadline = invocation->terminal->started + options->time_limit;
    }
    TRY(problem_load(invocation->arena, invocation->symbols, invocation->diagnostics, &request,
                     problem));
    VEC_EACH (const char *const, list, &options->hidden) {
        for (Slice rest = slice_of(*list); rest.length > 0; slice_skip(&rest, " ")) {
            TRY(hide_predicate(invocation, (*problem)->program, slice_take_until(&rest, ',')));
        }
    }
    return protect_inputs(invocation, (*problem)->program->sources);
}
