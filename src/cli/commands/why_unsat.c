#include "viz/answers/why_unsat.h"
#include "cli/invocation.h"
#include "cli/writers.h"
#include "report/diagnosis.h"

TEXT_JSON_OR_PICTURE_WRITER(write_diagnosis, diagnosis_write_text, diagnosis_write_json,
                            figure_of_diagnosis)

static Status run(Invocation *invocation) {
    Problem *problem;
    TRY(invocation_load(invocation, &problem));
    Diagnosis diagnosis;
    TRY(diagnosis_make(problem, &diagnosis));
    return invocation_deliver(invocation, write_diagnosis, &diagnosis);
}

const Command why_unsat_command = {
    .name = "why-unsat",
    .operands = OPERANDS_FILES,
    .summary = "Why is there no model? A minimal conflict, and the nearest thing to a model.",
    .details = "The conflict is a set of constraints, bounds, clashes of p and -p, odd loops and "
               "assumptions that cannot hold together, with the ground instances and the input "
               "facts that it needs. At --time-limit, it is the best one so far.",
    .example = "colouring.lp",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_LABELS | OPTIONS_SHOW_MODEL |
               OPTIONS_PROOFS | OPTIONS_PICTURES,
    .formats = FORMATS_TEXT_JSON | FORMATS_PICTURES,
    .run = run,
};
