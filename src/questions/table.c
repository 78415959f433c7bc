#include "questions/question.h"
#include "questions/telling.h"

#define EACH_QUESTION(DO)                                                                          \
    DO(CHECK)                                                                                      \
    DO(EXPLAIN)                                                                                    \
    DO(WHY_NOT)                                                                                    \
    DO(WHY_UNSAT)                                                                                  \
    DO(TEST)                                                                                       \
    DO(FIX)                                                                                        \
    DO(COST)                                                                                       \
    DO(DIFF)                                                                                       \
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

Status asking_goals(const Asking *asking, GoalVec *goals) {
    *goals = asking->goals != NULL ? *asking->goals : (GoalVec){0};
    return asking->goals != NULL
               ? STATUS_OK
               : problem_read_goals_or_conjunction(asking->problem, &asking->options->atoms, goals);
}

Status asking_protect_case(const Asking *asking, const Program *program,
                           const ExpectationVec *expectations) {
    for (uint32_t i = 0; asking->protect != NULL && i < sources_count(program->sources); i++) {
        const SourceFile *file = sources_file(program->sources, i);
        TRY(asking->protect(asking->asker, file->is_program ? file->name : NULL));
    }
    for (uint32_t i = 0; asking->protect != NULL && i < expectations->count; i++) {
        TRY(asking->protect(asking->asker, expectations->items[i].path));
    }
    return STATUS_OK;
}

bool question_writes(const Question *question, Format format) {
    switch (format) {
    case FORMAT_TEXT:
    case FORMAT_MARKDOWN:
    case FORMAT_HTML:
    case FORMAT_LATEX:
        return true;
    case FORMAT_JSON:
        return question->write_json != NULL || !question_is_askable(question);
    case FORMAT_PATCH:
        return question->write_patch != NULL;
    default:
        return question->paint != NULL;
    }
}
