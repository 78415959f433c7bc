#include "report/gap.h"
#include "analysis/paper/positive.h"
#include "cli/invocation.h"

static Status write_gap(Text *out, const void *answer, const Rendering *rendering) {
    (rendering->format == FORMAT_JSON ? gap_write_json : gap_write_text)(out, answer,
                                                                         rendering->style);
    return STATUS_OK;
}

static Status run(Invocation *invocation) {
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    GroundReduct positive;
    TRY(positive_program_of(problem, &invocation->options->atoms, &positive));
    TRY(ground_reduct_require_writable(&positive));
    return invocation_deliver(invocation, write_gap, &positive);
}

const Command gap_command = {
    .name = "gap",
    .operands = OPERANDS_FILES,
    .summary = "The translation to a generalised annotated program.",
    .details = "A ground positive program is translated as it is written. Of any other, the "
               "reduct is translated, which -a ATOM narrows to what that atom depends on.",
    .example = "boat.lp",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS,
    .formats = FORMATS_TEXT_JSON,
    .run = run,
};
