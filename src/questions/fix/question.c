#include "questions/fix/answer.h"

static Status ask(const Asking *asking, void *data) {
    const Options *options = asking->options;
    Remedies *remedies = data;
    TRY(remedies_search(
        asking->problem,
        (CasebookRequest){&options->cases, &options->expectations, &options->editable}, remedies));
    VEC_EACH (const TestCase, own, &remedies->book.cases) {
        TRY(asking_protect_case(asking, own->problem->program, &own->expectations));
    }
    return STATUS_OK;
}

static void write_patch(Text *out, const void *data) {
    const Remedies *remedies = data;
    if (remedies->fixes.count > 0) {
        edits_write_diff(out, remedies->book.problem->program->sources,
                         &remedies->fixes.items[0].amendment.edits);
    }
}

static Verdict passes(const void *data, const Options *options) {
    (void)options;
    const Remedies *remedies = data;
    return remedies->fixes.count > 0 ? VERDICT_YES : VERDICT_NO;
}

const Question FIX_QUESTION = {
    .name = "fix",
    .operands = OPERANDS_FILES,
    .summary = "Which small edits make the expectations hold?",
    .details = "It takes the expectations that `test` takes, and prints up to three patches, the "
               "likeliest first. Each has been applied, loaded and run against them all. Without "
               "expectations it asks for a model, by other numbers or by dropping facts and "
               "constraints. It never writes to its input: -o NAME.patch saves the first patch. "
               "Ctrl-C and --time-limit give the best so far. The exit code is 1 if it finds none.",
    .example = "dinner.lp --expect 'never serve(fish)' --expect sat",
    .options =
        OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_EXPECTATIONS | OPTIONS_EDITABLE | OPTIONS_EFFORT,
    .answer_size = sizeof(Remedies),
    .ask = ask,
    .word = fix_word,
    .write_json = fix_write_json,
    .write_patch = write_patch,
    .passes = passes,
    .outlasts_interrupt = true,
};
