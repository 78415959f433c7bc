/* Any question, by the name of its command. */
#include "api/program.h"

typedef struct {
    const char *command, *operand;
    Destination destination;
} Request;

static Status find_question(Call *call, const char *command, const Question **question) {
    *question = question_named(command);
    return *question != NULL && question_is_askable(*question)
               ? STATUS_OK
               : FAIL(call->diagnostics, STATUS_BAD_INPUT, NOWHERE, "there is no question '%s'",
                      command);
}

/* The operand comes before the values of the option `atom`. */
static Status take_operands(Call *call, const Question *question, const char *operand) {
    Options *options = &call->options;
    StringVec operands = {0};
    VEC_APPEND(call->arena, &operands, &operand, operand != NULL);
    VEC_APPEND(call->arena, &operands, options->atoms.items, options->atoms.count);
    options->atoms = options->terms = operands;
    options->old_file = question->operands == OPERANDS_VERSIONS ? operand : NULL;
    const char *objection =
        question->operands == OPERANDS_FILES && operand != NULL ? "takes no atom"
        : question->operands == OPERANDS_TERMS && (operands.count == 0 || operands.count > 2)
            ? "needs one term or two"
        : question_lacks_atom(question, options) ? "needs an atom"
                                                 : NULL;
    return objection == NULL ? STATUS_OK
                             : FAIL(call->diagnostics, STATUS_BAD_INPUT, NOWHERE, "%s %s",
                                    question->name, objection);
}

static Status ask(Call *call, const void *arguments) {
    const CausaldbgProgram *program = (const CausaldbgProgram *)call->on;
    const Request *inquiry = arguments;
    const Question *question;
    TRY(find_question(call, inquiry->command, &question));
    TRY(take_operands(call, question, inquiry->operand));
    ProblemRequest request = session_problem(program->session)->request;
    request.effort = call->options.problem.effort;
    request.solver.deadline = options_search_deadline(&call->options, call->started);
    Problem *problem;
    TRY(session_begin(program->session, call->arena, &request, &problem));
    TRY(options_hide(&call->options, call->arena, problem));
    TRY(call_require_format(call, question, inquiry->destination.format));
    Answer answer;
    TRY(call_ask(call, question, problem, &answer));
    TRY(call_render(call, &inquiry->destination, &answer));
    return answer_status(&answer, &call->options);
}

CausaldbgStatus causaldbg_program_ask(CausaldbgProgram *program, const char *command,
                                      const char *operand, CausaldbgFormat format,
                                      CausaldbgWriter *writer, void *data) {
    CONTRACT(program, command != NULL && format_is_valid(format) && writer != NULL);
    const Request inquiry = {command, operand, {format, writer, data}};
    const CausaldbgStatus status = call_run(&program->handle, ask, &inquiry, NULL);
    if (status != CAUSALDBG_MISUSE) {
        session_end(program->session, status != CAUSALDBG_LIMIT && status != CAUSALDBG_INTERNAL);
    }
    return status;
}
