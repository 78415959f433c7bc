#include "questions/gap/answer.h"
#include "questions/gap/positive_program.h"

static Status ask(const Asking *asking, void *data) {
    TRY(positive_program_of(asking->problem, &asking->options->atoms, data));
    return ground_reduct_require_writable(data);
}

const Question GAP_QUESTION = {
    .name = "gap",
    .operands = OPERANDS_FILES,
    .summary = "The translation to a generalised annotated program.",
    .details = "A ground positive program is translated as it is written. Of any other, the "
               "reduct is translated, which -a ATOM narrows to what that atom depends on.",
    .example = "boat.lp",
    .options = OPTIONS_WORLD | OPTIONS_ATOMS,
    .answer_size = sizeof(GroundReduct),
    .ask = ask,
    .word = gap_word,
    .write_json = gap_write_json,
};
