#include "cli/invocation.h"
#include "report/verification.h"

static Status write_verification(Text *out, const void *answer, const Rendering *rendering) {
    (rendering->format == FORMAT_JSON ? verification_write_json
                                      : verification_write_text)(out, answer, rendering->style);
    return STATUS_OK;
}

static Status run(Invocation *invocation) {
    const char *path = invocation->options->interpretation;
    if (path == NULL) {
        return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "verify needs --interpretation FILE, with lines such as `fwd = w·b`");
    }
    VEC_EACH (const char *const, input, &invocation->options->files) {
        if (strcmp(path, "-") == 0 && strcmp(*input, "-") == 0) {
            return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                        "the program and the interpretation cannot both be standard input");
        }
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
    .summary = "Is an interpretation a causal model, the least one, a stable one?",
    .details = "The interpretation has a line `atom = term` for each true atom, where '.' also "
               "means '·'. If it is not stable, the answer names the rules or atoms that fail, and "
               "the exit code is 1. Optimisation plays no part.",
    .example = "boat.lp --interpretation boat_values.txt",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_LABELS | OPTIONS_INTERPRETATION,
    .formats = FORMATS_TEXT_JSON,
    .run = run,
};
