/* CausaldbgTerm: causal terms, apart from any program. */
#include "api/public/call.h"
#include "api/questions.h"

struct CausaldbgTerm {
    Handle handle;
    TermAnalysis analysis;
};

static Status work_out(Call *call, const void *text) {
    CausaldbgTerm *term = call_make_handle(call, sizeof *term);
    StringVec texts = {0};
    VEC_PUSH(call->arena, &texts, text);
    return ask_terms(call->arena, call->diagnostics, &texts, call->options.steps, &term->analysis);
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
    return term != NULL ? term->analysis.terms[0].canonical : NULL;
}

typedef struct {
    const CausaldbgTerm *term, *other;
    CausaldbgRelation *relation;
} Comparison;

/* Each term has its own symbols, so both are read again, together. */
static Status compare(Call *call, const void *arguments) {
    static const CausaldbgRelation RELATIONS[] = {
        [STRENGTH_EQUAL] = CAUSALDBG_EQUAL,
        [STRENGTH_WEAKER] = CAUSALDBG_WEAKER,
        [STRENGTH_STRONGER] = CAUSALDBG_STRONGER,
        [STRENGTH_INCOMPARABLE] = CAUSALDBG_INCOMPARABLE,
    };
    const Comparison *comparison = arguments;
    StringVec texts = {0};
    VEC_PUSH(call->arena, &texts, comparison->term->analysis.terms[0].written);
    VEC_PUSH(call->arena, &texts, comparison->other->analysis.terms[0].written);
    TermAnalysis both;
    TRY(ask_terms(call->arena, call->diagnostics, &texts, false, &both));
    *comparison->relation = RELATIONS[both.relation];
    return STATUS_OK;
}

CausaldbgStatus causaldbg_term_compare(const CausaldbgTerm *term, const CausaldbgTerm *other,
                                       CausaldbgRelation *relation) {
    CONTRACT(term, other != NULL && relation != NULL);
    return call_run(&term->handle.context->handle, compare, &(Comparison){term, other, relation},
                    NULL);
}

static Status render(Call *call, const void *destination) {
    const CausaldbgTerm *term = (const CausaldbgTerm *)call->on;
    return call_render(call, destination, render_terms, &term->analysis);
}

CausaldbgStatus causaldbg_term_render(CausaldbgTerm *term, CausaldbgFormat format,
                                      CausaldbgWriter *writer, void *data) {
    CONTRACT(term, format_is_valid(format) && writer != NULL);
    CONTRACT(term, format != CAUSALDBG_FORMAT_HTML && format != CAUSALDBG_FORMAT_MARKDOWN);
    return call_run(&term->handle, render, &(Destination){format, writer, data}, NULL);
}
