#include "questions/why_unsat/answer.h"
#include "warnings/hints.h"

static Status ask(const Asking *asking, void *data) {
    Diagnosis *diagnosis = data;
    TRY(diagnosis_make(asking->problem, diagnosis));
    diagnosis->hints =
        hints_for_conflict(asking->problem, &diagnosis->deductions, diagnosis->nearest.reasons);
    return STATUS_OK;
}

const Question WHY_UNSAT_QUESTION = {
    .name = "why-unsat",
    .operands = OPERANDS_FILES,
    .summary = "Why is there no model? An argument that ends in a contradiction.",
    .details = "It shows one conflict, step by step, with the constants, the facts and the missing "
               "facts that it rests on, and says whether others remain. Where no short argument is "
               "found, it lists the constraints, bounds, clashes of p and -p, odd loops and "
               "assumptions that cannot hold together.",
    .example = "colouring.lp",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_LABELS | OPTIONS_SHOW_MODEL |
               OPTIONS_EFFORT | OPTIONS_PROOFS | OPTIONS_PICTURES,
    .answer_size = sizeof(Diagnosis),
    .ask = ask,
    .word = why_unsat_word,
    .paint = why_unsat_paint,
    .write_json = why_unsat_write_json,
};
