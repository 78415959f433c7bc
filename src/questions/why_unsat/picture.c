#include "questions/why_unsat/answer.h"
#include "viz/panels/argument_panel.h"
#include "viz/panels/proof_panel.h"
#include "viz/panels/reason_panel.h"

enum { MOST_ROOTS = 3, USUAL_NODES = 10 };

static uint32_t at_most(uint32_t count, uint32_t most) {
    return count < most ? count : most;
}

void why_unsat_paint(Figure *figure, const void *data) {
    const Diagnosis *diagnosis = data;
    const Foundation *foundation = &diagnosis->foundation;
    World *world = diagnosis_world(diagnosis);
    const uint32_t most_nodes = style_most_nodes(figure->style);
    const uint32_t side_nodes =
        at_most(most_nodes, style_fits_page(figure->style) ? USUAL_NODES : NO_ID);
    FigureNodeId nodes[MOST_ROOTS];
    Panel *panel = figure_add_panel(figure, NULL);
    figure->lacks_view = figure->style->view != VIEW_TREE;
    if (foundation->is_the_story && foundation->derived.count > 0) {
        panel_add_proofs(panel, world->proofs, foundation->derived.items,
                         at_most(foundation->derived.count, MOST_ROOTS), side_nodes, nodes);
    }
    panel_add_argument(panel, world, &diagnosis->deductions, diagnosis->deductions.list.count - 1,
                       most_nodes);
    if (foundation->missing.count > 0) {
        /* With any room at all, a whole way to a root cause is drawn, which may outgrow a column.
         */
        const bool is_cramped =
            figure->style->width > 0 && style_fits_page(figure->style) && most_nodes <= LEAST_ROOM;
        panel_add_reasons(figure_add_panel(figure, "What is missing"), diagnosis->nearest.reasons,
                          foundation->missing.items, at_most(foundation->missing.count, MOST_ROOTS),
                          is_cramped ? 1 : side_nodes, nodes);
    }
}
