#include "options/options.h"

#include "base/slice_cut.h"
#include "problem/near_names.h"

/* After the search stops at the time limit, the answer gets this long, and a tenth of the limit. */
static const double ANSWER_SECONDS = 1.5;

void options_set_limits(const Options *options, double started, Guard *guard) {
    const size_t memory = options->problem.solver.memory_limit;
    const double seconds = options->time_limit;
    guard->memory_limit = memory != 0 ? memory : default_memory_limit();
    guard->deadline = seconds > 0 ? started + seconds * 1.1 + ANSWER_SECONDS : 0;
}

double options_search_deadline(const Options *options, double started) {
    return options->time_limit > 0 ? started + options->time_limit : 0;
}

ProblemRequest options_request(const Options *options, const ProgramInput *inputs, uint32_t count,
                               double started) {
    ProblemRequest request = options->problem;
    request.program.inputs = inputs;
    request.program.input_count = count;
    request.program.clingo_syntax = options->syntax == SYNTAX_CLINGO;
    request.solver.deadline = options_search_deadline(options, started);
    return request;
}

ProblemRequest options_request_of_files(const Options *options, Arena *arena, double started) {
    ProgramInput *inputs = ARENA_ARRAY(arena, ProgramInput, options->files.count);
    for (uint32_t i = 0; i < options->files.count; i++) {
        inputs[i].name = options->files.items[i];
    }
    return options_request(options, inputs, options->files.count, started);
}

/* `edge/2`, or `edge` for every arity. */
static Status find_predicate(Arena *arena, const Problem *problem, const char *option, Slice text,
                             SignatureVec *found) {
    const Program *program = problem->program;
    Slice rest = text;
    Signature wanted = {.negative = slice_take_prefix(&rest, "-")};
    const Slice name = slice_take_until(&rest, '/');
    int64_t arity = -1;
    if (name.length == 0 || (slice_take_number(&rest, &arity) && arity < 0) || rest.length > 0) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "%s takes a signature such as edge/2, not '%.*s'", option, SLICE_ARGS(text));
    }
    wanted.name = symbol_string(program->symbols, name);
    bool is_known = false;
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        wanted.arity = arity < 0 ? predicate->signature.arity : (uint32_t)arity;
        if (signature_equal(predicate->signature, wanted)) {
            VEC_PUSH(arena, found, wanted);
            is_known = true;
        }
    }
    if (!is_known) {
        wanted.arity = arity < 0 ? 0 : (uint32_t)arity;
        diagnose(problem->diagnostics, SEVERITY_WARNING, NOWHERE, "%s: %s", option,
                 unknown_predicate_words(arena, program, wanted));
    }
    return STATUS_OK;
}

static Status find_predicates(Arena *arena, const Problem *problem, const char *option,
                              const StringVec *lists, SignatureVec *found) {
    VEC_EACH (const char *const, list, lists) {
        for (Slice rest = slice_of(*list); rest.length > 0; slice_skip(&rest, " ")) {
            TRY(find_predicate(arena, problem, option, slice_take_until(&rest, ','), found));
        }
    }
    return STATUS_OK;
}

Status options_hide(Options *options, Arena *arena, const Problem *problem) {
    TRY(find_predicates(arena, problem, "--hide", &options->hidden, &options->style.hidden));
    return find_predicates(arena, problem, "--focus", &options->focus, &options->style.focus);
}
