#include "cli/invocation.h"
#include "cli/writers.h"
#include "report/paper/verification.h"

TEXT_OR_JSON_WRITER(write_verification, verification_write_text, verification_write_json)

static Status run(Invocation *invocation) {
    const char *path = invocation->options->interpretation;
    if (path == NULL) {
        return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "verify needs --interpretation FILE, with lines such as `fwd = w·b`");
    }
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    const SourceFile *file;
    TRY(sources_read(problem->program->sources, path, (Span){0}, &file));
    Verification verification;
    TRY(verification_of(problem, file, &verification));
    TRY(invocation_deliver(invocation, write_verification, &verification));
    return verification.is_stable == VERDICT_YES ? STATUS_OK : STATUS_WRONG_PREMISE;
}

const Command verify_command = {
    .name = "verify",
    .operands = OPERANDS_FILES,
    .summary = "Do the values in a file form a causal stable model?",
    .details = "The interpretation has a line `atom = term` for each true atom, where '.' also "
               "means '·'. If it is not stable, the answer names the rules or atoms that fail, and "
               "the exit code is 1. Optimisation plays no part.",
    .example = "boat.lp --interpretation boat_values.txt",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_LABELS | OPTIONS_INTERPRETATION,
    .formats = FORMATS_TEXT_JSON,
    .run = run,
};
