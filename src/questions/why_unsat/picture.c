#include "base/counts.h"
#include "questions/why_unsat/answer.h"
#include "questions/why_unsat/conflict_wording.h"
#include "viz/panels/proof_panel.h"
#include "viz/panels/reason_panel.h"

enum { MOST_PANELS = 4, MOST_PROOFS = 8, MOST_REASONS = 4 };
/* All, or few enough that the rest is worth a node of its own. */
static uint32_t items_shown(uint32_t count, uint32_t most) {
    return count <= most ? count : most / 2;
}

static const char *citation_words(Arena *arena, const Citation *citation) {
    return string_format(arena, "%s at %s", requirement_words(citation->kind),
                         place_string(arena, citation_place(citation), false));
}

static void add_rest(Panel *panel, FigureNodeId violated, uint32_t rest, const char *noun,
                     EdgeRole role) {
    if (rest > 0) {
        const FigureNodeId fold = panel_add_node(panel, NODE_FOLD, NULL);
        panel_add_line(panel, fold, TEXT_TITLE, counted_words(panel->arena, rest, noun));
        panel_add_edge(panel, fold, violated, role);
    }
}

static void add_evidence(Panel *panel, FigureNodeId violated, const Violation *violation,
                         const Reasons *reasons, uint32_t most_nodes) {
    FigureNodeId nodes[MOST_PROOFS + MOST_REASONS];
    const uint32_t proofs = items_shown(violation->proofs.count, MOST_PROOFS);
    const uint32_t missing = items_shown(violation->missing.count, MOST_REASONS);
    const uint32_t share = proofs > 0 && missing > 0 ? (most_nodes + 1) / 2 : most_nodes;
    if (proofs > 0) {
        panel_add_proofs(panel, reasons->world->proofs, violation->proofs.items, proofs, share,
                         nodes);
    }
    if (missing > 0) {
        panel_add_reasons(panel, reasons, violation->missing.items, missing, share, nodes + proofs);
    }
    for (uint32_t i = 0; i < proofs + missing; i++) {
        panel_add_edge(panel, nodes[i], violated, i < proofs ? EDGE_PREMISE : EDGE_NEEDED);
    }
    add_rest(panel, violated, violation->proofs.count - proofs, "more true atom", EDGE_PREMISE);
    add_rest(panel, violated, violation->missing.count - missing, "more missing atom", EDGE_NEEDED);
}

static void add_violations(Figure *figure, const Diagnosis *diagnosis) {
    Arena *arena = figure->arena;
    const uint32_t count = diagnosis->violations.count;
    const uint32_t shown = items_shown(count, MOST_PANELS);
    for (uint32_t i = 0; i < shown; i++) {
        const Violation *violation = &diagnosis->violations.items[i];
        Panel *panel = figure_add_panel(
            figure, count == 1 ? nearest_heading(arena, diagnosis)
                               : string_format(arena, "Violation %u of %u", i + 1, count));
        const FigureNodeId node = panel_add_node(panel, NODE_VIOLATED, violation->instance);
        panel_node(panel, node)->tooltip = violation->citation.rule;
        VEC_EACH (const char *const, remark, &violation->remarks) {
            panel_add_line(panel, node, TEXT_NOTE, *remark);
        }
        panel_add_line(panel, node, TEXT_PLACE, citation_words(arena, &violation->citation));
        add_evidence(panel, node, violation, diagnosis->reasons,
                     (style_most_nodes(figure->style) + shown - 1) / shown);
    }
    if (count > 1) {
        figure_add_caption(figure, TEXT_PLAIN, nearest_heading(arena, diagnosis));
    }
    if (shown < count) {
        figure_add_note(figure,
                        string_format(arena, "Only the first %u violations are drawn.", shown));
    }
}

void why_unsat_paint(Figure *figure, const void *data) {
    const Diagnosis *diagnosis = data;
    figure->lacks_view = figure->style->view != VIEW_TREE;
    if (diagnosis->world != NULL) {
        add_violations(figure, diagnosis);
    }
}
