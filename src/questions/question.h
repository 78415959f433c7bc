/* A question is a folder, and a line in table.c. It finds its answer as data, which it then words
 * once, for every format; see rendering.h. */
#ifndef QUESTIONS_QUESTION_H
#define QUESTIONS_QUESTION_H

#include "expectations/expectation.h"
#include "models/model_choice.h"
#include "options/option_table.h"
#include "report/document.h"
#include "report/notation/json.h"
#include "viz/figure.h"

typedef enum {
    OPERANDS_FILES,               /* FILE... */
    OPERANDS_ATOM_FILES,          /* ATOM FILE..., where -a may stand for ATOM */
    OPERANDS_OPTIONAL_ATOM_FILES, /* [ATOM] FILE... */
    OPERANDS_TERMS,               /* TERM [TERM] */
    OPERANDS_VERSIONS,            /* OLD NEW [FILE...], where --against may stand for OLD */
} Operands;

/* What a question is asked about. */
typedef struct {
    Arena *arena; /* for the answer */
    Diagnostics *diagnostics;
    const Options *options;
    Problem *problem; /* loaded by whoever asks; NULL if the operands are terms */
    /* Is shown a part of the answer, before slow work on the rest; may be NULL. If it passes that
     * on, it sets Style.is_sequel for the whole. */
    Status (*preview)(void *asker, const void *data);
    void *asker;
    /* Refuses if the answer would be written over this file, which the question has read besides
     * the program; may be NULL. */
    Status (*protect)(void *asker, const char *path);
    const GoalVec *goals; /* from another question, in place of the options' atoms; may be NULL */
} Asking;

struct Story;

/* In these, `data` is the question's own kind of answer. */
typedef Status Asker(const Asking *asking, void *data);
typedef void Wording(Document *document, const void *data);
typedef void Painting(Figure *figure, const void *data);
typedef void Telling(struct Story *story, const void *data);
typedef void JsonMembers(Json *json, const void *data, const Style *style);
typedef void Patching(Text *out, const void *data); /* with edits_write_diff */

typedef struct {
    const char *name;
    Operands operands;
    const char *summary; /* one line of the help */
    const char *details; /* a paragraph for its own help; may be NULL */
    const char *example; /* what follows `causaldbg NAME` */
    uint32_t options;    /* a set of OptionGroup */

    size_t answer_size; /* `ask` fills this many bytes, which start as zero */
    Asker *ask;         /* NULL for the shell */
    Wording *word;
    Painting *paint;         /* NULL if it has no graph */
    Telling *tell;           /* for --prose; NULL unless it takes that */
    JsonMembers *write_json; /* NULL if it has no data */
    Patching *write_patch;   /* NULL if it proposes no change to the program */
    /* Whether the check that it makes has passed; may be NULL. */
    Verdict (*passes)(const void *data, const Options *options);
    bool outlasts_interrupt; /* Ctrl-C ends its search, and it answers with what it has */
} Question;

typedef struct {
    const Question *question;
    const void *data;
} Answer;

/* In the order of the help; NULL last. */
extern const Question *const QUESTIONS[];

/* NULL if there is none. */
const Question *question_named(const char *name);

Status question_ask(const Question *question, const Asking *asking, Answer *answer);

/* Atoms, or one conjunction. Call it before solving. */
Status asking_goals(const Asking *asking, GoalVec *goals);

/* Protects the files of a case, and those that its expectations name. */
Status asking_protect_case(const Asking *asking, const Program *program,
                           const ExpectationVec *expectations);

static inline bool question_is_askable(const Question *question) {
    return question->ask != NULL;
}

static inline bool question_lacks_atom(const Question *question, const Options *options) {
    return question->operands == OPERANDS_ATOM_FILES && options->atoms.count == 0 &&
           options->rule == NULL;
}

/* For the exit code, once the answer is delivered. */
static inline Status answer_status(const Answer *answer, const Options *options) {
    const Question *question = answer->question;
    const Verdict passes =
        question->passes != NULL ? question->passes(answer->data, options) : VERDICT_YES;
    return passes == VERDICT_YES  ? STATUS_OK
           : passes == VERDICT_NO ? STATUS_WRONG_PREMISE
                                  : STATUS_LIMIT;
}

static inline bool question_takes(const Question *question, const Option *option) {
    return ((question->options | OPTIONS_ALWAYS) & option->group) != 0;
}

/* Whether it answers in sentences, which can be written in every format. */
static inline bool question_tells(const Question *question, const Style *style) {
    return style->is_prose && question->tell != NULL;
}

bool question_writes(const Question *question, Format format);

#endif
