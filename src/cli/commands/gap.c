#include "report/paper/gap.h"
#include "cli/invocation.h"
#include "cli/writers.h"
#include "questions/gap/positive_program.h"

TEXT_OR_JSON_WRITER(write_gap, gap_write_text, gap_write_json)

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
