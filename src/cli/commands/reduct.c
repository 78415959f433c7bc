#include "report/paper/reduct.h"
#include "cli/invocation.h"
#include "cli/writers.h"

TEXT_OR_JSON_WRITER(write_reduct, reduct_write_text, reduct_write_json)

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
