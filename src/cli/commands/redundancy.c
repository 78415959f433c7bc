#include "report/redundancy.h"
#include "cli/invocation.h"
#include "cli/writers.h"
#include "viz/answers/redundancy.h"

TEXT_JSON_OR_PICTURE_WRITER(write_redundancy, redundancy_write_text, redundancy_write_json,
                            figure_of_redundancy)

static Status run(Invocation *invocation) {
    const Options *options = invocation->options;
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    GoalVec goals = {0};
    TRY(problem_read_goals(problem, &options->atoms, &goals));
    Redundancy redundancy;
    TRY(redundancy_in_models(problem, &goals, options_most_models(options), &redundancy));
    TRY(invocation_deliver(invocation, write_redundancy, &redundancy));
    return options->check && redundancy.findings.list.count > 0 ? STATUS_WRONG_PREMISE : STATUS_OK;
}

const Command redundancy_command = {
    .name = "redundancy",
    .operands = OPERANDS_FILES,
    .summary = "Which parts of the program and of its proofs add nothing?",
    .details = "Findings hold in one model and under the labels in force; -n 0 keeps only those "
               "that hold in every model. -a ATOM narrows them to what that atom depends on. Each "
               "finding holds with the rest of the program unchanged.",
    .example = "redundant_rule.lp -n 0",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS | OPTIONS_MODELS | OPTIONS_CHECK | OPTIONS_PICTURES,
    .formats = FORMATS_TEXT_JSON | FORMATS_PICTURES,
    .run = run,
};
