#include "api/questions.h"
#include "cli/invocation.h"

static Status run(Invocation *invocation) {
    const Options *options = invocation->options;
    TermAnalysis analysis;
    TRY(ask_terms(invocation->arena, invocation->diagnostics, &options->terms, options->steps,
                  &analysis));
    return invocation_deliver(invocation, render_terms, &analysis);
}

const Command term_command = {
    .name = "term",
    .operands = OPERANDS_TERMS,
    .summary = "Bring a causal term to canonical form, or compare two.",
    .details = "A term is made of labels, 0 and 1, with + for alternatives, * for joint causes and "
               "· for application, which binds tightest and may be typed as . or ^. A picture "
               "shows the chains of each cause.",
    .example = "'(p*s + w).k' --steps",
    .options = OPTIONS_STEPS | OPTIONS_PICTURES,
    .formats = FORMATS_TEXT_JSON | FORMATS_PICTURES,
    .run = run,
};
