#include "cli/invocation.h"

static Status write_program(Text *out, const void *answer, const Rendering *rendering) {
    (void)rendering;
    plain_write_stripped(out, answer);
    return STATUS_OK;
}

static Status run(Invocation *invocation) {
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    return invocation_deliver(invocation, write_program, problem->program);
}

const Command strip_command = {
    .name = "strip",
    .operands = OPERANDS_FILES,
    .summary = "The program as plain clingo, without its labels.",
    .example = "boat.lp | clingo",
    .options = OPTIONS_SYNTAX,
    .formats = FORMATS_TEXT,
    .run = run,
};
