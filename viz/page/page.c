#include "viz/page/page.h"

#include "report/formats/formats.h"
#include "report/notation/markup.h"
#include "report/parts/standing_rows.h"
#include "viz/explorer/data.h"
#include "viz/page/assets.h"
#include "viz/page/views.h"
#include "viz/panels/argument_panel.h"
#include "viz/panels/findings_panel.h"
#include "viz/panels/proof_panel.h"
#include "viz/panels/rival_panel.h"

/* The explorer draws only so many causes; its outline has them all. */
enum { MOST_FIGURES = 25 };

/* So many of them are drawn again with their folds open. */
enum { MOST_OPENED = 6 };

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

static void end_page(Text *out, const char *frame, const unsigned char *further_script) {
    copy_to_slot(out, &frame, "{{script}}");
    text_put(out, (const char *)PAGE_SCRIPT);
    text_put(out, (const char *)further_script);
    text_put(out, frame);
}

static void write_graph_pane(Text *out, Slice figures) {
    const char *pane = (const char *)GRAPH_PANE;
    copy_to_slot(out, &pane, "{{figures}}");
    text_append(out, figures);
    text_put(out, pane);
}

void page_write(Text *out, const Document *document, Slice figure) {
    const char *frame = begin_page(out, document, "");
    const char *body = (const char *)ANSWER_BODY;
    copy_to_slot(out, &body, "{{title}}");
    html_text(out, document->title);
    copy_to_slot(out, &body, "{{blocks}}");
    html_write_blocks(html_writer_new(out, document), document->blocks.items,
                      document->blocks.count);
    copy_to_slot(out, &body, "{{graph}}");
    if (figure.length > 0) {
        write_graph_pane(out, figure);
    }
    text_put(out, body);
    end_page(out, frame, ANSWER_SCRIPT);
}

typedef struct {
    const Document *document;
    uint32_t atom, cause;
} Pictured;

/* As in the picture of `explain`, an atom's argument is joined to its first proof. */
static Figure *figure_of_proof(Arena *arena, const Style *style, const void *source) {
    const Pictured *pictured = source;
    const Explanation *explanation = pictured->document->explored;
    const Standings *standings = explanation->standings;
    const Proofs *proofs = explanation->world->proofs;
    const StepId proof = explanation->atoms.items[pictured->atom].causes[pictured->cause].proof;
    Figure *figure = figure_new(arena, style);
    figure->beside = pictured->document;
    Panel *panel = figure_add_panel(figure, NULL);
    const FigureNodeId goal = panel_add_proof(panel, proofs, proof, style_most_nodes(style));
    panel_node(panel, goal)->is_goal = true;
    if (pictured->cause == 0 && standings != NULL) {
        const Standing *standing = &standings->list.items[pictured->atom];
        if (standing_has_argument(standing)) {
            panel_add_argument(panel, standings->world, &standings->deductions, standing->argument,
                               style_most_nodes(style));
        }
        if (standings_draw_rival(standings, style)) {
            figure_add_rival(figure, explanation->world, &standing->rival, true);
        }
    }
    figure_mark_findings(figure, proofs, &explanation->findings);
    return figure;
}

static Status write_proof_figures(Text *out, const Document *document, const Style *style,
                                  Diagnostics *diagnostics) {
    const AtomCausesVec *atoms = &document->explored->atoms;
    uint32_t drawn = 0;
    for (uint32_t atom = 0; atom < atoms->count; atom++) {
        for (uint32_t i = 0; i < atoms->items[atom].cause_count && drawn < MOST_FIGURES; i++) {
            TRY(figure_render_views(out, figure_of_proof, &(Pictured){document, atom, i}, style,
                                    drawn++ < MOST_OPENED, diagnostics));
        }
    }
    return STATUS_OK;
}

/* The heading has the document's opening, and the first block about each atom, its verdict. */
static bool is_in_heading(const Document *document, uint32_t index) {
    DocumentBlock *const *blocks = document->blocks.items;
    return blocks[index]->topic == 0
               ? index < document_opening(document)
               : index == 0 || blocks[index - 1]->topic != blocks[index]->topic;
}

/* Each run of blocks with one topic is an element, which the script shows with that atom. */
static void write_topics(Text *out, HtmlWriter *writer, const Document *document, bool is_heading) {
    DocumentBlock *const *blocks = document->blocks.items;
    for (uint32_t first = 0, end = 0; first < document->blocks.count; first = end) {
        const bool is_here = is_in_heading(document, first) == is_heading;
        while (end < document->blocks.count && blocks[end]->topic == blocks[first]->topic &&
               is_in_heading(document, end) == is_in_heading(document, first)) {
            end++;
        }
        if (is_here) {
            text_format(out, "<div class=\"document\" data-topic=\"%u\">\n", blocks[first]->topic);
            html_write_blocks(writer, blocks + first, end - first);
            text_put(out, "</div>\n");
        }
    }
}

Status explorer_write(Text *out, const Document *document, const Style *style,
                      Diagnostics *diagnostics) {
    Text figures = text_new(document->arena);
    TRY(write_proof_figures(&figures, document, style, diagnostics));
    const char *frame = begin_page(out, document, (const char *)EXPLORER_STYLE);
    const char *body = (const char *)EXPLORER_BODY;
    HtmlWriter *writer = html_writer_new(out, document);
    copy_to_slot(out, &body, "{{title}}");
    html_text(out, document->title);
    copy_to_slot(out, &body, "{{opening}}");
    write_topics(out, writer, document, true);
    copy_to_slot(out, &body, "{{graph}}");
    write_graph_pane(out, text_slice(&figures));
    copy_to_slot(out, &body, "{{rest}}");
    write_topics(out, writer, document, false);
    copy_to_slot(out, &body, "{{data}}");
    TRY(explorer_write_data(out, document, style));
    text_put(out, body);
    end_page(out, frame, EXPLORER_SCRIPT);
    return STATUS_OK;
}
