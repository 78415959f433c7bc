#include "questions/redundancy/answer.h"

static Status ask(const Asking *asking, void *data) {
    const Options *options = asking->options;
    RedundancyRequest request = {asking->problem, .most_models = options_most_models(options),
                                 .only_safe = options->safe};
    TRY(problem_read_goals(asking->problem, &options->atoms, &request.goals));
    return redundancy_in_models(&request, data);
}

static Verdict passes(const void *data, const Options *options) {
    const Redundancy *redundancy = data;
    return options->check && redundancy->findings.list.count > 0 ? VERDICT_NO : VERDICT_YES;
}

const Question REDUNDANCY_QUESTION = {
    .name = "redundancy",
    .operands = OPERANDS_FILES,
    .summary = "Which parts of the program and of its proofs add nothing?",
    .details = "Findings hold in one model and under the labels in force; -n 0 keeps only those "
               "that hold in every model. -a ATOM narrows them to what that atom depends on. A "
               "finding is safe if deleting its premise or its rule, and nothing else, keeps every "
               "stable model. --safe --check is the form for a test suite.",
    .example = "redundant_rule.lp -n 0",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_MODELS | OPTIONS_CHECK | OPTIONS_EFFORT |
               OPTIONS_PICTURES,
    .answer_size = sizeof(Redundancy),
    .ask = ask,
    .word = redundancy_word,
    .paint = redundancy_paint,
    .write_json = redundancy_write_json,
    .passes = passes,
};
