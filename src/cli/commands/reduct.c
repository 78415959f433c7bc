#include "report/reduct.h"
#include "cli/invocation.h"

static Status write_reduct(Text *out, const void *answer, const Rendering *rendering) {
    (rendering->format == FORMAT_JSON ? reduct_write_json : reduct_write_text)(out, answer,
                                                                               rendering->style);
    return STATUS_OK;
}

static Status run(Invocation *invocation) {
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    GroundReduct ground;
    TRY(ground_reduct_choose(problem, &invocation->options->atoms, &ground));
    TRY(ground_reduct_require_writable(&ground));
    return invocation_deliver(invocation, write_reduct, &ground);
}

const Command reduct_command = {
    .name = "reduct",
    .operands = OPERANDS_FILES,
    .summary = "The ground reduct, as a labelled program with the same values.",
    .details = "It is the reduct by clingo's first model, or its optimum, without the rules that "
               "do not fire. -a ATOM narrows it to what that atom depends on.",
    .example = "defaults.lp | causaldbg solve -",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS,
    .formats = FORMATS_TEXT_JSON,
    .run = run,
};
