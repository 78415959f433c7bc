#include "questions/why_unsat/answer.h"

static Status ask(const Asking *asking, void *data) {
    return diagnosis_make(asking->problem, data);
}

const Question WHY_UNSAT_QUESTION = {
    .name = "why-unsat",
    .operands = OPERANDS_FILES,
    .summary = "Why is there no model? A minimal conflict, and the nearest thing to a model.",
    .details = "The conflict is a set of constraints, bounds, clashes of p and -p, odd loops and "
               "assumptions that cannot hold together, with the ground instances and the input "
               "facts that it needs. At --time-limit, it is the best one so far.",
    .example = "colouring.lp",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_LABELS | OPTIONS_SHOW_MODEL |
               OPTIONS_PROOFS | OPTIONS_PICTURES,
    .answer_size = sizeof(Diagnosis),
    .ask = ask,
    .word = why_unsat_word,
    .paint = why_unsat_paint,
    .write_json = why_unsat_write_json,
};
