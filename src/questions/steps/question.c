#include "questions/steps/answer.h"

static Status ask(const Asking *asking, void *data) {
    GroundReduct *ground = ARENA_NEW(asking->arena, GroundReduct);
    TRY(ground_reduct_choose(asking->problem, &asking->options->atoms, ground));
    *(Iteration *)data = iteration_of(ground, WITH_LABELS);
    return STATUS_OK;
}

const Question STEPS_QUESTION = {
    .name = "steps",
    .operands = OPERANDS_FILES,
    .summary = "How the direct-consequences operator builds the values, step by step.",
    .details = "The operator is that of the reduct by clingo's first model, or its optimum. -a "
               "ATOM narrows the steps to what that atom depends on.",
    .example = "boat.lp",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS,
    .answer_size = sizeof(Iteration),
    .ask = ask,
    .word = steps_word,
    .write_json = steps_write_json,
};
