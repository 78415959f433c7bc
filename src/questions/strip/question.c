#include "questions/question.h"

typedef struct {
    const Program *program;
} Stripped;

static Status ask(const Asking *asking, void *data) {
    *(Stripped *)data = (Stripped){asking->problem->program};
    return STATUS_OK;
}

static void word(Document *document, const void *data) {
    const Stripped *stripped = data;
    document_begin(document, "The program without its labels", NULL, NULL);
    plain_write_stripped(&document_add(document, BLOCK_LISTING)->listing, stripped->program);
}

const Question STRIP_QUESTION = {
    .name = "strip",
    .operands = OPERANDS_FILES,
    .summary = "The program as plain clingo, without its labels.",
    .example = "boat.lp | clingo",
    .options = OPTIONS_SYNTAX,
    .answer_size = sizeof(Stripped),
    .ask = ask,
    .word = word,
};
