#include "questions/question.h"
#include "questions/telling.h"

#define EACH_QUESTION(DO)                                                                          \
    DO(CHECK)                                                                                      \
    DO(EXPLAIN)                                                                                    \
    DO(WHY_NOT)                                                                                    \
    DO(WHY_UNSAT)                                                                                  \
    DO(COST)                                                                                       \
    DO(SHELL)                                                                                      \
    DO(SOLVE)                                                                                      \
    DO(PROFILE)                                                                                    \
    DO(ATOMS)                                                                                      \
    DO(REDUNDANCY)                                                                                 \
    DO(INFLUENCE)                                                                                  \
    DO(WHAT_IF)                                                                                    \
    DO(TERM)                                                                                       \
    DO(STEPS)                                                                                      \
    DO(REDUCT)                                                                                     \
    DO(VERIFY)                                                                                     \
    DO(GAP)                                                                                        \
    DO(STRIP)

#define DECLARE(NAME) extern const Question NAME##_QUESTION;
#define LIST(NAME) &NAME##_QUESTION,

EACH_QUESTION(DECLARE)

/* It asks nothing itself. Its options are what each of its lines starts from. */
const Question SHELL_QUESTION = {
    .name = "shell",
    .operands = OPERANDS_FILES,
    .summary = "Ask many questions about one program, which is solved once.",
    .details = "Each line is a command with its options and without the files, or an atom alone. "
               "`help` lists what else there is. From a pipe it runs a script, and --format json "
               "gives one document a line.",
    .example = "trains.lp",
    .options = OPTIONS_WORLD | OPTIONS_EFFORT | OPTIONS_CAUSES | OPTIONS_PROOFS | OPTIONS_PICTURES |
               OPTIONS_PROSE,
};

const Question *const QUESTIONS[] = {EACH_QUESTION(LIST) NULL};

const Question *question_named(const char *name) {
    const Question *const *question = QUESTIONS;
    while (*question != NULL && strcmp((*question)->name, name) != 0) {
        question++;
    }
    return *question;
}

Status question_ask(const Question *question, const Asking *asking, Answer *answer) {
    void *data = arena_alloc(asking->arena, 1, question->answer_size);
    *answer = (Answer){question, data};
    if (question_tells(question, &asking->options->style)) {
        TRY(telling_check(asking->problem));
    }
    return question->ask(asking, data);
}

bool question_writes(const Question *question, Format format) {
    switch (format) {
    case FORMAT_TEXT:
    case FORMAT_MARKDOWN:
    case FORMAT_HTML:
        return true;
    case FORMAT_JSON:
        return question->write_json != NULL || !question_is_askable(question);
    default:
        return question->paint != NULL;
    }
}
