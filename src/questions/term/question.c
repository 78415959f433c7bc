#include "questions/term/answer.h"

static Status ask(const Asking *asking, void *data) {
    const Options *options = asking->options;
    const FragmentParser parser = {.arena = asking->arena,
                                   .symbols = symbols_new(asking->arena),
                                   .sources = sources_new(asking->arena, asking->diagnostics),
                                   .diagnostics = asking->diagnostics};
    return term_analyse(&parser, options->terms.items, options->terms.count, options->steps, data);
}

const Question TERM_QUESTION = {
    .name = "term",
    .operands = OPERANDS_TERMS,
    .summary = "Bring a causal term to canonical form, or compare two.",
    .details = "A term is made of labels, 0 and 1, with + for alternatives, * for joint causes and "
               "· for application, which binds tightest and may be typed as . or ^. A picture "
               "shows the chains of each cause.",
    .example = "'(p*s + w).k' --steps",
    .options = OPTIONS_STEPS | OPTIONS_PICTURES,
    .answer_size = sizeof(TermAnalysis),
    .ask = ask,
    .word = term_word,
    .paint = term_paint,
    .write_json = term_write_json,
};
