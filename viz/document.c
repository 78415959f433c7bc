#include "viz/document.h"

#include "report/explanation.h"
#include "report/notation/markup.h"
#include "report/parts/value_words.h"
#include "viz/answers/explanation.h"
#include "viz/explorer/assets.h"
#include "viz/explorer/data.h"

/* Copies the page up to its next `{{slot}}`, which the caller then fills. */
static void copy_to_slot(Text *out, const char **page, const char *slot) {
    const char *start = strstr(*page, slot);
    text_append(out, (Slice){*page, (size_t)(start - *page)});
    *page = start + strlen(slot);
}

/* A picture for each cause: its panel alone, since the page has its own titles and findings. */
static Status write_figures(Text *out, Arena *arena, const Explanation *explanation,
                            const Style *style, Diagnostics *diagnostics) {
    Style trees = *style;
    trees.view = VIEW_TREE;
    const Figure *whole = figure_of_explanation(arena, explanation, &trees);
    VEC_EACH (Panel *const, panel, &whole->panels) {
        Figure *alone = figure_new(arena, &trees);
        (*panel)->title = NULL;
        (*panel)->term = NULL;
        VEC_PUSH(arena, &alone->panels, *panel);
        text_put(out, "<figure>");
        TRY(figure_render(out, alone, FORMAT_SVG, diagnostics));
        text_put(out, "</figure>\n");
    }
    return STATUS_OK;
}

Status html_of_explanation(Text *out, const Explanation *explanation, const Style *style,
                           Diagnostics *diagnostics) {
    Arena *scratch = arena_new(out->arena);
    const char *page = (const char *)EXPLORER_PAGE;
    const char *title = explanation_title(scratch, explanation);
    copy_to_slot(out, &page, "{{title}}");
    html_text(out, title);
    copy_to_slot(out, &page, "{{style}}");
    text_put(out, (const char *)EXPLORER_STYLE);
    copy_to_slot(out, &page, "{{title}}");
    html_text(out, title);
    copy_to_slot(out, &page, "{{figures}}");
    TRY(write_figures(out, scratch, explanation, style, diagnostics));
    copy_to_slot(out, &page, "{{data}}");
    explorer_write_data(out, explanation, style);
    copy_to_slot(out, &page, "{{script}}");
    text_put(out, (const char *)EXPLORER_SCRIPT);
    text_put(out, page);
    arena_free(scratch);
    return STATUS_OK;
}

Status markdown_of_explanation(Text *out, const Explanation *explanation, const Style *style,
                               const char *figure_path, Diagnostics *diagnostics) {
    Arena *scratch = arena_new(out->arena);
    Text url = text_new(scratch);
    if (figure_path != NULL) {
        url_write_path(&url, figure_path);
    } else {
        Text figure = text_new(scratch);
        TRY(picture_of_explanation(&figure, explanation, style, FORMAT_SVG, diagnostics));
        url_write_data(&url, "image/svg+xml", text_slice(&figure));
    }
    explanation_write_markdown(out, explanation, style, text_string(&url));
    arena_free(scratch);
    return STATUS_OK;
}
