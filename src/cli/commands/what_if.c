#include "report/what_if.h"
#include "cli/invocation.h"
#include "cli/writers.h"

TEXT_OR_JSON_WRITER(write_what_if, what_if_write_text, what_if_write_json)

static Status run(Invocation *invocation) {
    const Options *options = invocation->options;
    if (options->without.count + options->with.count == 0) {
        return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "what-if needs a change: --without LABEL or --with RULE");
    }
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    const WhatIfQuestion question = {options->atoms, options->without, options->with,
                                     options->max_causes};
    WhatIf answer;
    TRY(what_if(problem, &question, &answer));
    return invocation_deliver(invocation, write_what_if, &answer);
}

const Command what_if_command = {
    .name = "what-if",
    .operands = OPERANDS_ATOM_FILES,
    .summary = "What changes for an atom without a label, or with another rule?",
    .details = "The changed program is solved again, for the model that differs from the first in "
               "the fewest atoms; an objective comes before that. LABEL is set to 0. It may be a "
               "fact such as 'day(3)', an instance such as 'r3(1,2)', a whole rule such as r3, or "
               "an xclingo text. An incremental program keeps its horizon.",
    .example = "fwd boat.lp --without w --with 'g: fwd :- port.'",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_CAUSES | OPTIONS_CHANGES,
    .formats = FORMATS_TEXT_JSON,
    .run = run,
};
