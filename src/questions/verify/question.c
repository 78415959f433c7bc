#include "questions/verify/answer.h"

static Status ask(const Asking *asking, void *data) {
    const char *path = asking->options->interpretation;
    if (path == NULL) {
        return FAIL(asking->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "verify needs --interpretation FILE, with lines such as `fwd = w·b`");
    }
    const SourceFile *file;
    TRY(sources_read(asking->problem->program->sources, path, (Span){0}, &file));
    return verification_of(asking->problem, file, data);
}

static Verdict passes(const void *data, const Options *options) {
    (void)options;
    const Verification *verification = data;
    return verification->is_stable == VERDICT_YES ? VERDICT_YES : VERDICT_NO;
}

const Question VERIFY_QUESTION = {
    .name = "verify",
    .operands = OPERANDS_FILES,
    .summary = "Do the values in a file form a causal stable model?",
    .details = "The interpretation has a line `atom = term` for each true atom, where '.' also "
               "means '·'. If it is not stable, the answer names the rules or atoms that fail, and "
               "the exit code is 1. Optimisation plays no part.",
    .example = "boat.lp --interpretation boat_values.txt",
    .options =
        OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_LABELS | OPTIONS_INTERPRETATION | OPTIONS_FOLDS,
    .answer_size = sizeof(Verification),
    .ask = ask,
    .word = verify_word,
    .write_json = verify_write_json,
    .passes = passes,
};
