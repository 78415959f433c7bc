/* Choosing the writer for a format, for the answers that both the library and a command give. */
#ifndef API_RENDERING_H
#define API_RENDERING_H

#include "base/diagnostic.h"
#include "report/style.h"

/* How to write an answer, once. */
typedef struct {
    Format format; /* one that the answer has */
    const Style *style;
    const char *figure_path; /* for Markdown, the SVG written beside it; NULL to embed the figure */
    Diagnostics *diagnostics;
} Rendering;

typedef Status AnswerWriter(Text *out, const void *answer, const Rendering *rendering);

/* An Explanation, in any format. */
Status render_explanation(Text *out, const void *answer, const Rendering *rendering);

/* A TermAnalysis, as text, JSON or a picture. */
Status render_terms(Text *out, const void *answer, const Rendering *rendering);

#endif
