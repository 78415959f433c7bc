#include "questions/reduct/answer.h"

static Status ask(const Asking *asking, void *data) {
    TRY(ground_reduct_choose(asking->problem, &asking->options->atoms, data));
    return ground_reduct_require_writable(data);
}

const Question REDUCT_QUESTION = {
    .name = "reduct",
    .operands = OPERANDS_FILES,
    .summary = "The ground reduct, as a labelled program with the same values.",
    .details = "It is the reduct by clingo's first model, or its optimum, without the rules that "
               "do not fire. -a ATOM narrows it to what that atom depends on.",
    .example = "defaults.lp | causaldbg solve -",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS,
    .answer_size = sizeof(GroundReduct),
    .ask = ask,
    .word = reduct_word,
    .write_json = reduct_write_json,
};
