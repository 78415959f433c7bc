#include "viz/panels/findings_panel.h"

/* The edge is found by its atom, since in a merged view it may come from a junction. */
static void dash_premise(Panel *panel, const Proofs *proofs, FigureNodeId node, StepId premise) {
    VEC_EACH (FigureEdge, edge, &panel->edges) {
        const FigureNode *from = panel_node(panel, edge->from);
        if (edge->to == node && edge->role == EDGE_PREMISE && from->role != NODE_FOLD &&
            from->step != NO_ID &&
            proofs->steps.items[from->step].atom == proofs->steps.items[premise].atom) {
            edge->role = EDGE_REDUNDANT;
        }
    }
}

static bool is_listed(const Figure *figure, uint32_t number) {
    VEC_EACH (const FigureList, list, &figure->lists) {
        VEC_EACH (const FigureItem, item, &list->items) {
            if (item->number == number) {
                return true;
            }
        }
    }
    return false;
}

static void mark_panel(Panel *panel, const Figure *figure, const Proofs *proofs,
                       const Findings *findings) {
    Text *pointers = ARENA_ARRAY(panel->arena, Text, panel->nodes.count);
    uint32_t *last_number = ARENA_ARRAY(panel->arena, uint32_t, panel->nodes.count);
    for (uint32_t i = 0; i < findings->list.count; i++) {
        VEC_EACH (const FindingMark, mark, &findings->list.items[i].marks) {
            const FigureNodeId node = table_get(&panel->step_nodes, mark->step);
            if (node != NO_ID && mark->premise != NO_ID) {
                dash_premise(panel, proofs, node, mark->premise);
            }
            if (node != NO_ID && last_number[node] != i + 1 && is_listed(figure, i + 1)) {
                pointers[node].arena = panel->arena;
                text_put(&pointers[node], last_number[node] == 0 ? "see finding " : ", ");
                last_number[node] = i + 1;
                text_put_number(&pointers[node], last_number[node]);
            }
        }
    }
    for (FigureNodeId node = 0; node < panel->nodes.count; node++) {
        if (last_number[node] != 0 && panel->style->detail == DETAIL_FULL) {
            panel_add_line(panel, node, TEXT_NOTE, text_string(&pointers[node]));
        }
    }
}

void figure_mark_findings(Figure *figure, const Proofs *proofs, const Findings *findings) {
    VEC_EACH (Panel *const, panel, &figure->panels) {
        mark_panel(*panel, figure, proofs, findings);
    }
}
