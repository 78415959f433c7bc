/* The answers in clingo's output, whatever its format, before one is picked. */
#ifndef MODELS_PRINTED_ANSWERS_H
#define MODELS_PRINTED_ANSWERS_H

#include "models/answer_file.h"

#define EITHER_CONSEQUENCES "brave or cautious"

typedef struct {
    uint32_t number;
    union {
        Slice text;                  /* within the file */
        const struct json_t *values; /* an array of strings */
    };
    Slice assignment; /* the line that a theory's solver printed with it */
    Slice costs;      /* as text; empty if none were printed */
} PrintedAnswer;

typedef struct {
    VEC(PrintedAnswer) list;  /* of the last solve call */
    const char *consequences; /* "brave", say, if the lines that look like answers are not models */
    bool optimises;
    bool marks_calls;
    bool is_unknown; /* clingo was stopped before it had an answer, or knew of none */
    bool from_clingo;
    bool mangles_strings; /* the JSON of an old release */
} PrintedAnswers;

/* Text that is not clingo's output is one answer. */
PrintedAnswers answer_text_find(Arena *arena, Slice text);
Status answer_text_symbols(const AnswerFile *file, Slice rest, SymbolVec *listed);

/* The answers live as long as `arena`. */
Status answer_json_find(const AnswerFile *file, Arena *arena, PrintedAnswers *answers);
Status answer_json_symbols(const AnswerFile *file, const struct json_t *values, bool is_mangled,
                           SymbolVec *listed);

#endif
