#include "questions/what_if/answer.h"

static Status ask(const Asking *asking, void *data) {
    const Options *options = asking->options;
    if (options->without.count + options->with.count == 0) {
        return FAIL(asking->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "what-if needs a change: --without LABEL or --with RULE");
    }
    const WhatIfQuestion question = {options->atoms, options->without, options->with,
                                     options->max_causes};
    return what_if(asking->problem, &question, data);
}

const Question WHAT_IF_QUESTION = {
    .name = "what-if",
    .operands = OPERANDS_ATOM_FILES,
    .summary = "What changes for an atom without a label, or with another rule?",
    .details = "The changed program is solved again, for the model that differs from the first in "
               "the fewest atoms; an objective comes before that. LABEL is set to 0. It may be a "
               "fact such as 'day(3)', an instance such as 'r3(1,2)', a whole rule such as r3, or "
               "an xclingo text. An incremental program keeps its horizon.",
    .example = "fwd boat.lp --without w --with 'g: fwd :- port.'",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_CAUSES | OPTIONS_CHANGES | OPTIONS_FOLDS |
               OPTIONS_PROSE,
    .answer_size = sizeof(WhatIf),
    .ask = ask,
    .word = what_if_word,
    .tell = what_if_tell,
    .write_json = what_if_write_json,
};
