#include "api/call.h"

#include <locale.h>
#include <stdio.h>

enum { LONGEST_MESSAGE = 200 };

void context_report(void *receiver, const Diagnostic *diagnostic) {
    static const CausaldbgSeverity SEVERITIES[] = {[SEVERITY_ERROR] = CAUSALDBG_ERROR,
                                                   [SEVERITY_WARNING] = CAUSALDBG_WARNING,
                                                   [SEVERITY_NOTE] = CAUSALDBG_NOTE};
    const CausaldbgContext *context = receiver;
    const Location *place = &diagnostic->location;
    Arena *scratch = arena_new(context->handle.arena);
    Text text = text_new(scratch);
    diagnostic_write(&text, diagnostic, false);
    context->handler(&(CausaldbgDiagnostic){.severity = SEVERITIES[diagnostic->severity],
                                            .message = diagnostic->message,
                                            .file = place->file,
                                            .line = place->line,
                                            .column = place->line > 0 ? location_column(place) : 0,
                                            .text = text_string(&text)},
                     context->data);
    arena_free(scratch);
}

/* It allocates nothing, so it works outside the guard. */
static void report_error(CausaldbgContext *context, const char *message) {
    char text[2 * LONGEST_MESSAGE];
    snprintf(text, sizeof text, "causaldbg: error: %s\n", message);
    if (context->handler != NULL) {
        const CausaldbgDiagnostic error = {CAUSALDBG_ERROR, message, .text = text};
        context->is_busy = true;
        context->handler(&error, context->data);
        context->is_busy = false;
    }
}

/* A callback that misuses its context is not called back about it. */
CausaldbgStatus call_refuse(const Handle *on, const char *function, const char *contract) {
    if (on != NULL && !on->context->is_busy) {
        char message[LONGEST_MESSAGE];
        snprintf(message, sizeof message, "%s needs %s", function, contract);
        report_error(on->context, message);
    }
    return CAUSALDBG_MISUSE;
}

typedef struct {
    Call call;
    CallWork *work;
    const void *arguments;
} GuardedCall;

static Status run_job(void *argument) {
    GuardedCall *job = argument;
    Call *call = &job->call;
    CausaldbgContext *context = call->on->context;
    call->diagnostics->arena = call->arena = arena_new(call->on->arena);
    TRY(settings_read(call->diagnostics, &context->settings, &call->options));
    options_set_limits(&call->options, call->started, &context->guard);
    return job->work(call, job->arguments);
}

/* Numbers are read and written with a point, whatever the caller's locale. */
static Status run_in_c_locale(Guard *guard, GuardedCall *job) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (plain == (locale_t)0) {
        guard->breach = BREACH_OUT_OF_MEMORY;
        return STATUS_LIMIT;
    }
    const locale_t callers = uselocale(plain);
    const Status status = guard_run(guard, run_job, job);
    uselocale(callers);
    freelocale(plain);
    return status;
}

CausaldbgStatus call_run(const Handle *on, CallWork *work, const void *arguments, void **made) {
    static const CausaldbgStatus STATUSES[] = {
        [STATUS_OK] = CAUSALDBG_OK,
        [STATUS_WRONG_PREMISE] = CAUSALDBG_WRONG_PREMISE,
        [STATUS_BAD_INPUT] = CAUSALDBG_BAD_INPUT,
        [STATUS_LIMIT] = CAUSALDBG_LIMIT,
        [STATUS_SOLVER_FAILED] = CAUSALDBG_SOLVER_FAILED,
        [STATUS_OUTPUT_FAILED] = CAUSALDBG_OUTPUT_FAILED,
        [STATUS_INTERNAL] = CAUSALDBG_INTERNAL,
    };
    CausaldbgContext *context = on->context;
    if (context->is_busy || (on->is_spent != NULL && *on->is_spent)) {
        return call_refuse(on, "this call", "a handle that no limit or interrupt has spent");
    }
    GuardedCall job = {
        .call = {.on = on, .diagnostics = &context->diagnostics, .started = guard_clock()},
        .work = work,
        .arguments = arguments};
    context->guard.memory_limit = 0;
    context->guard.is_interrupted = 0;
    context->is_busy = true;
    const Status status = run_in_c_locale(&context->guard, &job);
    context->is_busy = false;
    if (status != STATUS_OK || !job.call.has_made_handle) {
        arena_free(job.call.arena);
    }
    if (status == STATUS_OK && made != NULL) {
        *made = job.call.made;
    }
    if (status == STATUS_LIMIT && context->guard.breach != BREACH_NONE) {
        if (on->is_spent != NULL) {
            *on->is_spent = true;
        }
        report_error(context, breach_message(context->guard.breach));
        return context->guard.breach == BREACH_INTERRUPT ? CAUSALDBG_INTERRUPTED : CAUSALDBG_LIMIT;
    }
    return STATUSES[status];
}

void *call_make_handle(Call *call, size_t size) {
    Handle *handle = arena_alloc(call->arena, 1, size);
    bool *is_spent = call->on->is_spent != NULL ? call->on->is_spent : ARENA_NEW(call->arena, bool);
    *handle = (Handle){call->on->context, call->arena, is_spent};
    call->has_made_handle = true;
    return call->made = handle;
}

const char *call_copy(const Call *call, const char *string) {
    return string != NULL ? slice_copy(call->arena, slice_of(string)) : NULL;
}

bool handle_can_go(const Handle *handle) {
    return handle != NULL && !handle->context->is_busy;
}

void handle_free(const Handle *handle) {
    if (handle_can_go(handle)) {
        arena_free(handle->arena);
    }
}

void call_report_notes(const Call *call, const StringVec *notes) {
    VEC_EACH (const char *const, note, notes) {
        diagnose(call->diagnostics, SEVERITY_NOTE, NOWHERE, "%s", *note);
    }
}

typedef struct {
    const Destination *destination;
    bool has_failed;
} Delivery;

static void deliver(void *sink, Slice bytes) {
    Delivery *delivery = sink;
    const Destination *to = delivery->destination;
    if (!delivery->has_failed && bytes.length > 0) {
        delivery->has_failed = !to->writer(bytes.bytes, bytes.length, to->data);
    }
}

Status call_ask(Call *call, const Question *question, Problem *problem, Answer *answer) {
    const Asking asking = {call->arena, call->diagnostics, &call->options, .problem = problem};
    return question_ask(question, &asking, answer);
}

static const Format FORMATS[] = {
    [CAUSALDBG_FORMAT_TEXT] = FORMAT_TEXT,   [CAUSALDBG_FORMAT_JSON] = FORMAT_JSON,
    [CAUSALDBG_FORMAT_DOT] = FORMAT_DOT,     [CAUSALDBG_FORMAT_SVG] = FORMAT_SVG,
    [CAUSALDBG_FORMAT_PNG] = FORMAT_PNG,     [CAUSALDBG_FORMAT_PDF] = FORMAT_PDF,
    [CAUSALDBG_FORMAT_HTML] = FORMAT_HTML,   [CAUSALDBG_FORMAT_MARKDOWN] = FORMAT_MARKDOWN,
    [CAUSALDBG_FORMAT_TEX] = FORMAT_TEX,     [CAUSALDBG_FORMAT_LATEX] = FORMAT_LATEX,
    [CAUSALDBG_FORMAT_PATCH] = FORMAT_PATCH,
};

bool causaldbg_format_named(const char *name, CausaldbgFormat *format) {
    Format named;
    const bool is_known = name != NULL && format != NULL && format_of_extension(name, &named);
    for (size_t i = 0; is_known && i < COUNT_OF(FORMATS); i++) {
        if (FORMATS[i] == named) {
            *format = (CausaldbgFormat)i;
            return true;
        }
    }
    return false;
}

bool format_is_written(const Question *question, const Style *style, CausaldbgFormat format) {
    return question_renders(question, style, FORMATS[format]);
}

Status call_require_format(const Call *call, const Question *question, CausaldbgFormat format) {
    return format_is_written(question, &call->options.style, format)
               ? STATUS_OK
               : FAIL(call->diagnostics, STATUS_BAD_INPUT, NOWHERE, "%s cannot write %s",
                      question->name, FORMAT_NAMES[FORMATS[format]]);
}

Status call_render(Call *call, const Destination *destination, const Answer *answer) {
    TRY(call_require_format(call, answer->question, destination->format));
    Delivery delivery = {.destination = destination};
    Text out = text_new_stream(call->arena, deliver, &delivery);
    TRY(answer_render(&out, answer,
                      &(Rendering){.format = FORMATS[destination->format],
                                   .style = &call->options.style,
                                   .diagnostics = call->diagnostics}));
    text_flush(&out);
    return delivery.has_failed
               ? FAIL(call->diagnostics, STATUS_OUTPUT_FAILED, NOWHERE, "the writer failed")
               : STATUS_OK;
}
