/* CausaldbgTerm: causal terms, apart from any program. */
#include "api/call.h"
#include "questions/term/answer.h"

struct CausaldbgTerm {
    Handle handle;
    Answer answer;
};

static const CanonicalTerm *first_term(const CausaldbgTerm *term) {
    const TermAnalysis *analysis = term->answer.data;
    return &analysis->terms[0];
}

static Status work_out(Call *call, const void *text) {
    CausaldbgTerm *term = call_make_handle(call, sizeof *term);
    VEC_PUSH(call->arena, &call->options.terms, text);
    return call_ask(call, &TERM_QUESTION, NULL, &term->answer);
}

CausaldbgStatus causaldbg_term_new(CausaldbgContext *context, const char *text,
                                   CausaldbgTerm **term) {
    GIVES(context, term);
    CONTRACT(context, text != NULL);
    RETURN_MADE(context, work_out, text, term);
}

void causaldbg_term_free(CausaldbgTerm *term) {
    handle_free(HANDLE_OF(term));
}

const char *causaldbg_term_canonical(const CausaldbgTerm *term) {
    return term != NULL ? first_term(term)->canonical : NULL;
}

typedef struct {
    const CausaldbgTerm *term, *other;
    CausaldbgRelation *relation;
} TermComparison;

/* Each term has its own symbols, so both are read again, together. */
static Status compare(Call *call, const void *arguments) {
    static const CausaldbgRelation RELATIONS[] = {
        [STRENGTH_EQUAL] = CAUSALDBG_EQUAL,
        [STRENGTH_WEAKER] = CAUSALDBG_WEAKER,
        [STRENGTH_STRONGER] = CAUSALDBG_STRONGER,
        [STRENGTH_INCOMPARABLE] = CAUSALDBG_INCOMPARABLE,
    };
    const TermComparison *comparison = arguments;
    VEC_PUSH(call->arena, &call->options.terms, first_term(comparison->term)->written);
    VEC_PUSH(call->arena, &call->options.terms, first_term(comparison->other)->written);
    call->options.steps = false;
    Answer answer;
    TRY(call_ask(call, &TERM_QUESTION, NULL, &answer));
    const TermAnalysis *both = answer.data;
    *comparison->relation = RELATIONS[both->relation];
    return STATUS_OK;
}

CausaldbgStatus causaldbg_term_compare(const CausaldbgTerm *term, const CausaldbgTerm *other,
                                       CausaldbgRelation *relation) {
    CONTRACT(term, other != NULL && relation != NULL);
    return call_run(&term->handle.context->handle, compare,
                    &(TermComparison){term, other, relation}, NULL);
}

static Status render(Call *call, const void *destination) {
    const CausaldbgTerm *term = (const CausaldbgTerm *)call->on;
    return call_render(call, destination, &term->answer);
}

CausaldbgStatus causaldbg_term_render(CausaldbgTerm *term, CausaldbgFormat format,
                                      CausaldbgWriter *writer, void *data) {
    CONTRACT(term, format_is_valid(format) && writer != NULL);

    return call_run(&term->handle, render, &(Destination){format, writer, data}, NULL);
}
