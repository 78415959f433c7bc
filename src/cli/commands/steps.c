#include "cli/invocation.h"
#include "cli/writers.h"
#include "report/paper/iteration.h"

TEXT_OR_JSON_WRITER(write_steps, iteration_write_text, iteration_write_json)

static Status run(Invocation *invocation) {
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    GroundReduct ground;
    TRY(ground_reduct_choose(problem, &invocation->options->atoms, &ground));
    const Iteration iteration = iteration_of(&ground, WITH_LABELS);
    return invocation_deliver(invocation, write_steps, &iteration);
}

const Command steps_command = {
    .name = "steps",
    .operands = OPERANDS_FILES,
    .summary = "How the direct-consequences operator builds the values, step by step.",
    .details = "The operator is that of the reduct by clingo's first model, or its optimum. -a "
               "ATOM narrows the steps to what that atom depends on.",
    .example = "boat.lp",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS,
    .formats = FORMATS_TEXT_JSON,
    .run = run,
};
