#include "api/rendering.h"

#include "report/explanation.h"
#include "report/term.h"
#include "viz/answers/explanation.h"
#include "viz/answers/term.h"
#include "viz/document.h"

Status render_explanation(Text *out, const void *answer, const Rendering *rendering) {
    const Style *style = rendering->style;
    switch (rendering->format) {
    case FORMAT_TEXT:
        explanation_write_text(out, answer, style);
        return STATUS_OK;
    case FORMAT_JSON:
        explanation_write_json(out, answer, style);
        return STATUS_OK;
    case FORMAT_HTML:
        return html_of_explanation(out, answer, style, rendering->diagnostics);
    case FORMAT_MARKDOWN:
        return markdown_of_explanation(out, answer, style, rendering->figure_path,
                                       rendering->diagnostics);
    default:
        return picture_of_explanation(out, answer, style, rendering->format,
                                      rendering->diagnostics);
    }
}

Status render_terms(Text *out, const void *answer, const Rendering *rendering) {
    switch (rendering->format) {
    case FORMAT_TEXT:
        term_analysis_write_text(out, answer, rendering->style);
        return STATUS_OK;
    case FORMAT_JSON:
        term_analysis_write_json(out, answer);
        return STATUS_OK;
    default:
        return figure_render(out, figure_of_term(out->arena, answer, rendering->style),
                             rendering->format, rendering->diagnostics);
    }
}
