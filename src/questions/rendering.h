/* Any answer in any format. Unless the style sets a size, words and pictures are folded until they
 * fit a page. */
#ifndef QUESTIONS_RENDERING_H
#define QUESTIONS_RENDERING_H

#include "questions/question.h"

typedef struct {
    uint32_t number;
    const char *atom;
} NumberedRow;

typedef struct {
    Arena *arena;
    VEC(NumberedRow) list;
} NumberedRows;

typedef struct {
    Format format; /* one that the question writes */
    const Style *style;
    const char *figure_path; /* for Markdown, the SVG written beside it; NULL to embed the figure */
    Diagnostics *diagnostics;
    NumberedRows *rows; /* if set, text numbers each row that is about an atom, and adds it here */
    bool is_one_line;   /* for JSON */
    bool is_copy;       /* the answer is also written elsewhere, which gives its notes */
} Rendering;

/* Sentences can be written in every format but that of a patch. */
static inline bool question_renders(const Question *question, const Style *style, Format format) {
    return question_writes(question, format) ||
           (question_tells(question, style) && format != FORMAT_PATCH);
}

Status answer_render(Text *out, const Answer *answer, const Rendering *rendering);

/* What text and Markdown are written from. */
Document *answer_words(Arena *arena, const Answer *answer, const Style *style);

#endif
