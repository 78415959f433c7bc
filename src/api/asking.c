/* Any question, by the name of its command. Its answer is written at once, or kept. */
#include "api/program.h"
#include "base/slice_cut.h"

struct CausaldbgAnswer {
    Handle handle;
    const CausaldbgProgram *program;
    Answer answer;
    Options options;
    CausaldbgVerdict verdict;
    SessionHold hold;
    bool is_spent;
};

typedef struct {
    const char *command, *operand;
    Destination destination;        /* of an answer that is written at once */
    const CausaldbgOption *options; /* of one that is kept */
    size_t option_count;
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
    operand = call_copy(call, operand);
    StringVec operands = {0};
    VEC_APPEND(call->arena, &operands, &operand, operand != NULL);
    VEC_APPEND(call->arena, &operands, options->atoms.items, options->atoms.count);
    options->atoms = options->terms = operands;
    if (question->operands == OPERANDS_VERSIONS) {
        options->old_file = operand == NULL && options->old_text != NULL ? "<old>" : operand;
    }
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

/* The answer may point into `options`. */
static Status ask(Call *call, const Question *question, const ProblemRequest *request,
                  Options *options, Answer *answer) {
    const CausaldbgProgram *program = (const CausaldbgProgram *)call->on;
    Asking asking = {call->arena, call->diagnostics, .options = options};
    TRY(session_begin(program->session, call->arena, request, &asking.problem));
    TRY(options_hide(options, call->arena, asking.problem));
    return question_ask(question, &asking, answer);
}

static Status ask_and_write(Call *call, const void *arguments) {
    const CausaldbgProgram *program = (const CausaldbgProgram *)call->on;
    const Request *inquiry = arguments;
    const Question *question;
    TRY(find_question(call, inquiry->command, &question));
    TRY(take_operands(call, question, inquiry->operand));
    TRY(call_require_format(call, question, inquiry->destination.format));
    ProblemRequest request = session_problem(program->session)->request;
    request.effort = call->options.problem.effort;
    request.solver.deadline = options_search_deadline(&call->options, call->started);
    Answer answer;
    TRY(ask(call, question, &request, &call->options, &answer));
    TRY(call_render(call, &inquiry->destination, &answer));
    return answer_status(&answer, &call->options);
}

static bool was_cut_short(const CausaldbgProgram *program, CausaldbgStatus status) {
    return status == CAUSALDBG_INTERNAL ||
           (status != CAUSALDBG_MISUSE && program->handle.context->guard.breach != BREACH_NONE);
}

static CausaldbgStatus end_question(const CausaldbgProgram *program, CausaldbgStatus status) {
    if (was_cut_short(program, status)) {
        SessionHold touched = session_hold(program->session);
        session_hold_spoil(&touched);
        session_hold_drop(&touched);
    }
    if (status != CAUSALDBG_MISUSE) {
        session_end(program->session, status != CAUSALDBG_LIMIT && !was_cut_short(program, status));
    }
    return status;
}

CausaldbgStatus causaldbg_program_ask(CausaldbgProgram *program, const char *command,
                                      const char *operand, CausaldbgFormat format,
                                      CausaldbgWriter *writer, void *data) {
    CONTRACT(program, command != NULL && format_is_valid(format) && writer != NULL);
    const Request inquiry = {command, operand, .destination = {format, writer, data}};
    return end_question(program, call_run(&program->handle, ask_and_write, &inquiry, NULL));
}

/* The context's settings that the question takes, but for those that the request replaces. */
static Status take_options(Call *call, const Question *question, const Request *inquiry) {
    const SettingVec *standing = &call->on->context->settings;
    SettingVec chosen = {0}, given = {0};
    VEC_APPEND(call->arena, &chosen, standing->items, standing->count);
    VEC_FILTER(Setting, each, &chosen, question_takes(question, each->option));
    for (size_t i = 0; i < inquiry->option_count; i++) {
        Slice name = slice_of(inquiry->options[i].name);
        const char *value = inquiry->options[i].value;
        const bool is_default = value == NULL && slice_take_prefix(&name, "no-");
        Setting setting = {.value = call_copy(call, value)};
        TRY(setting_find(call->diagnostics, name.bytes, &setting.option));
        const bool is_term =
            question->operands == OPERANDS_TERMS && setting.option->group == OPTIONS_ATOMS;
        if (!is_term && !question_takes(question, setting.option)) {
            return FAIL(call->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                        "%s does not take the option '%s'", question->name, name.bytes);
        }
        settings_forget(&chosen, setting.option);
        VEC_APPEND(call->arena, &given, &setting, !is_default);
    }
    VEC_APPEND(call->arena, &chosen, given.items, given.count);
    TRY(settings_read(call->diagnostics, &chosen, &call->options));
    options_set_limits(&call->options, call->started, arena_guard(call->arena));
    return STATUS_OK;
}

static Status ask_and_keep(Call *call, const void *arguments) {
    const CausaldbgProgram *program = (const CausaldbgProgram *)call->on;
    const Request *inquiry = arguments;
    const Question *question;
    TRY(find_question(call, inquiry->command, &question));
    TRY(take_options(call, question, inquiry));
    TRY(take_operands(call, question, inquiry->operand));
    CausaldbgAnswer *kept = call_make_handle(call, sizeof *kept);
    kept->handle.is_spent = &kept->is_spent;
    kept->program = program;
    const ProblemRequest request = options_request(&call->options, NULL, 0, call->started);
    kept->options = call->options;
    TRY(ask(call, question, &request, &kept->options, &kept->answer));
    const Status status = answer_status(&kept->answer, &kept->options);
    kept->verdict = status == STATUS_OK              ? CAUSALDBG_PASSED
                    : status == STATUS_WRONG_PREMISE ? CAUSALDBG_FAILED
                                                     : CAUSALDBG_UNDECIDED;
    kept->hold = session_hold(program->session);
    return STATUS_OK;
}

CausaldbgStatus causaldbg_program_answer(CausaldbgProgram *program, const char *command,
                                         const char *operand, const CausaldbgOption *options,
                                         size_t option_count, CausaldbgAnswer **answer) {
    GIVES(program, answer);
    CONTRACT(program, command != NULL && (options != NULL || option_count == 0));
    for (size_t i = 0; i < option_count; i++) {
        CONTRACT(program, options[i].name != NULL);
    }
    const Request inquiry = {command, operand, .options = options, .option_count = option_count};
    void *made = NULL;
    const CausaldbgStatus status = call_run(&program->handle, ask_and_keep, &inquiry, &made);
    /* It has worked only through the session, which drops what was cut short. */
    *program->handle.is_spent &= status == CAUSALDBG_MISUSE;
    *answer = made;
    return end_question(program, status);
}

void causaldbg_answer_free(CausaldbgAnswer *answer) {
    if (handle_can_go(HANDLE_OF(answer))) {
        SessionHold hold = answer->hold;
        handle_free(&answer->handle);
        session_hold_drop(&hold);
    }
}

CausaldbgVerdict causaldbg_answer_verdict(const CausaldbgAnswer *answer) {
    return answer != NULL ? answer->verdict : CAUSALDBG_UNDECIDED;
}

bool causaldbg_answer_has_format(const CausaldbgAnswer *answer, CausaldbgFormat format) {
    return answer != NULL && format_is_valid(format) &&
           format_is_written(answer->answer.question, &answer->options.style, format);
}

static Status render(Call *call, const void *destination) {
    const CausaldbgAnswer *kept = (const CausaldbgAnswer *)call->on;
    call->options = kept->options;
    options_set_limits(&call->options, call->started, arena_guard(call->arena));
    return call_render(call, destination, &kept->answer);
}

CausaldbgStatus causaldbg_answer_render(CausaldbgAnswer *answer, CausaldbgFormat format,
                                        CausaldbgWriter *writer, void *data) {
    CONTRACT(answer, format_is_valid(format) && writer != NULL);
    if (answer->is_spent || *answer->program->handle.is_spent ||
        session_hold_is_spoilt(&answer->hold)) {
        return call_refuse(&answer->handle, "this answer",
                           "to be asked for again, since a limit or an interrupt has spent it");
    }
    const CausaldbgStatus status =
        call_run(&answer->handle, render, &(Destination){format, writer, data}, NULL);
    if (was_cut_short(answer->program, status)) {
        session_hold_spoil(&answer->hold);
        session_end(answer->program->session, false);
    }
    return status;
}
