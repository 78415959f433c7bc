#include "questions/what_if/extension.h"

#include "questions/what_if/placement.h"

#define ORIGIN "<with>"

typedef struct {
    Diagnostics *next;
    bool is_passing; /* the latest message that was not a note */
} Filter;

static void filter_warnings(void *receiver, const Diagnostic *diagnostic) {
    Filter *filter = receiver;
    const char *file = diagnostic->location.file;
    const bool is_new =
        diagnostic->severity == SEVERITY_ERROR || (file != NULL && strcmp(file, ORIGIN) == 0);
    filter->is_passing = is_new || (diagnostic->severity == SEVERITY_NOTE && filter->is_passing);
    if (filter->is_passing) {
        diagnose(filter->next, diagnostic->severity, diagnostic->location, "%s",
                 diagnostic->message);
    }
}

static const char *with_final_dot(Arena *arena, const char *rule) {
    size_t length = strlen(rule);
    while (length > 0 && strchr(" \t\r\n", rule[length - 1]) != NULL) {
        length--;
    }
    const bool is_ended = length == 0 || strchr(".]", rule[length - 1]) != NULL ||
                          strchr(rule, '%') != NULL; /* which may start a comment */
    return is_ended ? rule : string_format(arena, "%s.", rule);
}

Status problem_extend(const Problem *problem, const StringVec *rules, StringVec *notes,
                      Problem **extended) {
    Arena *arena = problem->arena;
    ProblemRequest request = problem->request;
    VEC(ProgramInput) inputs = {0};
    VEC_APPEND(arena, &inputs, request.program.inputs, request.program.input_count);
    request.program.earlier = problem->program->sources;
    VEC_EACH (const char *const, rule, rules) {
        VEC_PUSH(arena, &inputs, (ProgramInput){ORIGIN, with_final_dot(arena, *rule)});
    }
    if (problem->program->is_incremental || program_has_parts(problem->program)) {
        TRY(place_among_steps(problem, inputs.items + request.program.input_count, rules->count,
                              notes));
    }
    request.program.inputs = inputs.items;
    request.program.input_count = inputs.count;
    const Filter filter = {.next = problem->diagnostics};
    const Diagnostics diagnostics = {
        .arena = arena, .handle = filter_warnings, .receiver = ARENA_COPY(arena, &filter, 1)};
    TRY(problem_load(arena, problem->program->symbols, ARENA_COPY(arena, &diagnostics, 1), &request,
                     extended));
    (*extended)->calls = problem->calls;
    return STATUS_OK;
}
