#include "viz/page/page.h"

#include "report/formats/formats.h"
#include "report/notation/markup.h"
#include "viz/explorer/data.h"
#include "viz/page/assets.h"
#include "viz/panels/findings_panel.h"
#include "viz/panels/proof_panel.h"

/* The explorer draws only so many causes; its outline has them all. */
enum { MOST_FIGURES = 25 };

/* Copies a template up to its next `{{slot}}`, which the caller then fills. */
static void copy_to_slot(Text *out, const char **template, const char *slot) {
    const char *start = strstr(*template, slot);
    text_append(out, (Slice){*template, (size_t)(start - *template)});
    *template = start + strlen(slot);
}

/* Returns what follows the body. */
static const char *begin_page(Text *out, const Document *document, const char *further_style) {
    const char *frame = (const char *)PAGE_FRAME;
    copy_to_slot(out, &frame, "{{title}}");
    html_text(out, document->title);
    copy_to_slot(out, &frame, "{{style}}");
    text_put(out, (const char *)PAGE_STYLE);
    text_put(out, further_style);
    copy_to_slot(out, &frame, "{{body}}");
    return frame;
}

static void write_blocks(Text *out, const Document *document, uint32_t first, uint32_t end) {
    for (uint32_t i = first; i < end; i++) {
        block_write_html(out, document->blocks.items[i]);
    }
}

void page_write(Text *out, const Document *document, Slice svg) {
    const char *end = begin_page(out, document, "");
    text_put(out, "<article class=\"document\">\n<h1>");
    html_text(out, document->title);
    text_put(out, "</h1>\n");
    write_blocks(out, document, 0, document->blocks.count);
    text_put(out, "<figure>");
    text_append(out, svg);
    text_put(out, "</figure></article>");
    text_put(out, end);
}

typedef struct {
    const Explanation *explanation;
    StepId proof;
} Pictured;

static Figure *figure_of_proof(Arena *arena, const Style *style, const void *source) {
    const Pictured *pictured = source;
    const Proofs *proofs = pictured->explanation->world->proofs;
    Figure *figure = figure_new(arena, style);
    Panel *panel = figure_add_panel(figure, NULL);
    const FigureNodeId goal =
        panel_add_proof(panel, proofs, pictured->proof, style_most_nodes(style));
    panel_node(panel, goal)->is_goal = true;
    figure_mark_findings(figure, proofs, &pictured->explanation->findings);
    return figure;
}

static Status write_proof_figures(Text *out, const Explanation *explanation, const Style *style,
                                  Diagnostics *diagnostics) {
    uint32_t drawn = 0;
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        for (uint32_t i = 0; i < atom->cause_count && drawn < MOST_FIGURES; i++, drawn++) {
            text_put(out, "<figure>");
            TRY(figure_render(out, figure_of_proof, &(Pictured){explanation, atom->causes[i].proof},
                              style, FORMAT_SVG, diagnostics));
            text_put(out, "</figure>\n");
        }
    }
    return STATUS_OK;
}

Status explorer_write(Text *out, const Document *document, const Style *style,
                      Diagnostics *diagnostics) {
    const char *end = begin_page(out, document, (const char *)EXPLORER_STYLE);
    const char *body = (const char *)EXPLORER_BODY;
    const uint32_t opening = document_opening(document);
    copy_to_slot(out, &body, "{{title}}");
    html_text(out, document->title);
    copy_to_slot(out, &body, "{{opening}}");
    write_blocks(out, document, 0, opening);
    copy_to_slot(out, &body, "{{figures}}");
    TRY(write_proof_figures(out, document->explored, style, diagnostics));
    copy_to_slot(out, &body, "{{rest}}");
    write_blocks(out, document, opening, document->blocks.count);
    copy_to_slot(out, &body, "{{data}}");
    TRY(explorer_write_data(out, document->explored, style));
    copy_to_slot(out, &body, "{{script}}");
    text_put(out, (const char *)EXPLORER_SCRIPT);
    text_put(out, body);
    text_put(out, end);
    return STATUS_OK;
}
