#include "report/term.h"
#include "cli/invocation.h"
#include "viz/term_picture.h"

static Status write_terms(Text *out, const void *answer, const Rendering *rendering) {
    switch (rendering->format) {
    case FORMAT_TEXT:
        term_analysis_write_text(out, answer, rendering->style);
        return STATUS_OK;
    case FORMAT_JSON:
        term_analysis_write_json(out, answer);
        return STATUS_OK;
    default:
        return figure_render(out, figure_of_term(out->arena, answer, rendering->style),
                             rendering->format, rendering->diagnostics);
    }
}

static Status run(Invocation *invocation) {
    const Options *options = invocation->options;
    const FragmentParser parser = {.arena = invocation->arena,
                                   .symbols = invocation->symbols,
                                   .sources =
                                       sources_new(invocation->arena, invocation->diagnostics),
                                   .diagnostics = invocation->diagnostics};
    TermAnalysis analysis;
    TRY(term_analyse(&parser, options->terms.items, options->terms.count, options->steps,
                     &analysis));
    return invocation_deliver(invocation, write_terms, &analysis);
}

const Command term_command = {
    .name = "term",
    .operands = OPERANDS_TERMS,
    .summary = "The canonical form of a causal term, or how two compare.",
    .details = "A term is made of labels, 0 and 1, with + for alternatives, * for joint causes and "
               "· for application, which binds tightest and may be typed as . or ^. A picture "
               "shows the chains of each cause.",
    .example = "'(p*s + w).k' --steps",
    .rank = 80,
    .options = OPTIONS_STEPS | OPTIONS_PICTURES,
    .formats = FORMATS_TEXT_JSON | FORMATS_PICTURES,
    .run = run,
};
