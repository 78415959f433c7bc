#include "api/program.h"

#include "questions/explain/answer.h"

typedef struct {
    const CausaldbgInput *items;
    uint32_t count;
} Inputs;

static Status load(Call *call, const void *arguments) {
    const Inputs *given = arguments;
    Arena *arena = call->arena;
    ProgramInput *inputs = ARENA_ARRAY(arena, ProgramInput, given->count);
    for (uint32_t i = 0; i < given->count; i++) {
        inputs[i].name = call_copy(call, given->items[i].name);
        inputs[i].text = call_copy(call, given->items[i].text);
    }
    const ProblemRequest request =
        options_request(&call->options, inputs, given->count, call->started);
    Session *session;
    TRY(session_open(arena, call->diagnostics, &request, &session));
    CausaldbgProgram *program = call_make_handle(call, sizeof *program);
    program->session = session;
    return STATUS_OK;
}

CausaldbgStatus causaldbg_program_load(CausaldbgContext *context, const CausaldbgInput *inputs,
                                       size_t count, CausaldbgProgram **program) {
    GIVES(context, program);
    CONTRACT(context, inputs != NULL && count > 0 && count < UINT32_MAX);
    for (size_t i = 0; i < count; i++) {
        CONTRACT(context, inputs[i].name != NULL);
    }
    const Inputs given = {inputs, (uint32_t)count};
    RETURN_MADE(context, load, &given, program);
}

void causaldbg_program_free(CausaldbgProgram *program) {
    handle_free(HANDLE_OF(program));
}

Problem *call_problem(Call *call, const Problem *loaded) {
    Problem *problem = ARENA_COPY(call->arena, loaded, 1);
    problem->arena = problem->fragments.arena = call->arena;
    problem->ground_cache =
        NULL; /* the answer outlives the call, and must not point into the session */
    problem->solver->options.deadline = problem->request.solver.deadline =
        options_search_deadline(&call->options, call->started);
    return problem;
}

static Status explain(Call *call, const void *atom) {
    const CausaldbgProgram *program = (const CausaldbgProgram *)call->on;
    Problem *problem = call_problem(call, session_problem(program->session));
    call->options.models = 1;
    call->options.atoms.count = 0;
    if (atom != NULL) {
        VEC_PUSH(call->arena, &call->options.atoms, call_copy(call, atom));
    }
    Answer answer;
    TRY(call_ask(call, &EXPLAIN_QUESTION, problem, &answer));
    const Explanation *explanation = answer.data;
    call_report_notes(call, &explanation->notes);
    call_give_explanation(call, problem, explanation);
    return STATUS_OK;
}

CausaldbgStatus causaldbg_program_explain(CausaldbgProgram *program, const char *atom,
                                          CausaldbgExplanation **explanation) {
    GIVES(program, explanation);
    RETURN_MADE(program, explain, atom, explanation);
}
