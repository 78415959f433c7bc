#include "questions/question.h"

#define EACH_QUESTION(DO)                                                                          \
    DO(CHECK)                                                                                      \
    DO(EXPLAIN)                                                                                    \
    DO(WHY_NOT)                                                                                    \
    DO(WHY_UNSAT)                                                                                  \
    DO(SOLVE)                                                                                      \
    DO(PROFILE)                                                                                    \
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
    return question->ask(asking, data);
}

bool question_writes(const Question *question, Format format) {
    switch (format) {
    case FORMAT_TEXT:
    case FORMAT_MARKDOWN:
    case FORMAT_HTML:
        return true;
    case FORMAT_JSON:
        return question->write_json != NULL;
    default:
        return question->paint != NULL;
    }
}
