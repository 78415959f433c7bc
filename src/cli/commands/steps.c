#include "cli/invocation.h"
#include "report/iteration.h"

static Status write_steps(Text *out, const void *answer, const Rendering *rendering) {
    (rendering->format == FORMAT_JSON ? iteration_write_json
                                      : iteration_write_text)(out, answer, rendering->style);
    return STATUS_OK;
}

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
    .summary = "Each iteration of the direct-consequences operator, up to the fixpoint.",
    .details = "The operator is that of the reduct by clingo's first model, or its optimum. -a "
               "ATOM narrows the steps to what that atom depends on.",
    .example = "boat.lp",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS,
    .formats = FORMATS_TEXT_JSON,
    .run = run,
};
