#include "questions/why_unsat/answer.h"
#include "report/parts/pitfalls.h"
#include "report/parts/proof_json.h"
#include "report/parts/provenance.h"
#include "report/parts/rejection.h"
#include "viz/panels/rejection_panel.h"
#include "warnings/hints.h"

/* With a saved answer, the question is why that is not a model. */
typedef struct {
    Diagnosis diagnosis;
    Rejection *rejection;  /* NULL without one */
    const Pitfalls *hints; /* for that, like the notes */
    StringVec notes;
} Unsatisfied;

static Status ask(const Asking *asking, void *data) {
    Unsatisfied *answer = data;
    Problem *problem = asking->problem;
    if (problem->request.model_path != NULL) {
        answer->rejection = ARENA_NEW(asking->arena, Rejection);
        TRY(rejection_find(problem, answer->rejection));
        answer->hints = hints_for_rejection(answer->rejection);
        answer->notes = saved_answer_notes(asking->arena, problem, answer->rejection->given);
        return STATUS_OK;
    }
    Diagnosis *diagnosis = &answer->diagnosis;
    TRY(diagnosis_make(problem, diagnosis));
    diagnosis->hints =
        hints_for_conflict(problem, &diagnosis->deductions, diagnosis->nearest.reasons);
    return STATUS_OK;
}

static void word(Document *document, const void *data) {
    const Unsatisfied *answer = data;
    if (answer->rejection == NULL) {
        why_unsat_word(document, &answer->diagnosis);
        return;
    }
    document_begin(document, "Why the answer is rejected", &answer->notes,
                   answer->rejection->candidate.world);
    document_add_rejection(document, answer->rejection, answer->hints);
}

static void paint(Figure *figure, const void *data) {
    const Unsatisfied *answer = data;
    if (answer->rejection == NULL) {
        why_unsat_paint(figure, &answer->diagnosis);
        return;
    }
    figure->lacks_view = figure->style->view != VIEW_TREE;
    panel_add_rejection(figure_add_panel(figure, NULL), answer->rejection,
                        style_most_nodes(figure->style));
}

static void tell(struct Story *story, const void *data) {
    const Unsatisfied *answer = data;
    if (answer->rejection == NULL) {
        why_unsat_tell(story, &answer->diagnosis);
    } else {
        rejection_tell(story, answer->rejection, &answer->notes);
    }
}

static void write_json(Json *json, const void *data, const Style *style) {
    const Unsatisfied *answer = data;
    if (answer->rejection == NULL) {
        why_unsat_write_json(json, &answer->diagnosis, style);
        return;
    }
    json_put_rejection(json, answer->rejection);
    json_put_pitfalls(json, "hints", answer->hints);
    json_put_notes_and_model(json, &answer->notes, answer->rejection->candidate.world, style);
}

const Question WHY_UNSAT_QUESTION = {
    .name = "why-unsat",
    .operands = OPERANDS_FILES,
    .summary = "Why is there no model, or why is a saved answer not one?",
    .details = "It shows one conflict, step by step, with the constants, the facts and the missing "
               "facts that it rests on, and says whether others remain. Where no short argument is "
               "found, it lists the constraints, bounds, clashes of p and -p, odd loops and "
               "assumptions that cannot hold together. With --model it tells why that answer is "
               "not a model: it finds the first constraint that breaks, or the first atom in which "
               "the rules depart from the answer, and follows it to the literal that fails.",
    .example = "colouring.lp",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_MODEL | OPTIONS_LABELS |
               OPTIONS_SHOW_MODEL | OPTIONS_EFFORT | OPTIONS_PROOFS | OPTIONS_PICTURES |
               OPTIONS_PROSE,
    .answer_size = sizeof(Unsatisfied),
    .ask = ask,
    .word = word,
    .paint = paint,
    .tell = tell,
    .write_json = write_json,
};
