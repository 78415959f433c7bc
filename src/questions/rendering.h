/* Any answer in any format. Unless the style sets a size, words and pictures are folded until they
 * fit a page. */
#ifndef QUESTIONS_RENDERING_H
#define QUESTIONS_RENDERING_H

#include "questions/question.h"

typedef struct {
    Format format; /* one that the question writes */
    const Style *style;
    const char *figure_path; /* for Markdown, the SVG written beside it; NULL to embed the figure */
    Diagnostics *diagnostics;
} Rendering;

Status answer_render(Text *out, const Answer *answer, const Rendering *rendering);

#endif
