#include "base/symbol_write.h"
#include "questions/redundancy/answer.h"
#include "report/parts/findings.h"
#include "viz/panels/chain_panel.h"
#include "viz/panels/findings_panel.h"
#include "viz/panels/proof_panel.h"

/* A finding is about the last steps of its proof, so a panel stays small unless the user says. */
enum { PANEL_NODES = 14, FEWEST_PANEL_NODES = 6 };

static void add_proofs(Panel *panel, const Proofs *proofs, const Illustration *shown,
                       uint32_t most_nodes) {
    const StepId roots[] = {shown->proof, shown->stronger};
    FigureNodeId nodes[COUNT_OF(roots)];
    panel_add_proofs(panel, proofs, roots, shown->stronger != NO_ID ? 2 : 1, most_nodes, nodes);
    panel_node(panel, nodes[0])->is_goal = true;
    if (shown->stronger != NO_ID) {
        panel_add_line(panel, nodes[1], TEXT_NOTE, "absorbs the other proof");
    }
}

static void add_chains(Panel *panel, const Proofs *proofs, const Illustration *shown,
                       uint32_t most_nodes) {
    const Step *last = &proofs->steps.items[shown->proof];
    const FigureNodeId goal = panel_add_node(
        panel, NODE_RULE, symbol_spelling(panel->arena, proofs->program->symbols, last->atom));
    panel_add_chains(panel, proofs->causes, last->cause, goal, most_nodes);
    panel_node(panel, goal)->is_goal = true;
}

static void add_panel(Figure *figure, const Redundancy *redundancy, const Illustration *shown,
                      uint32_t count) {
    const Finding *finding = &redundancy->findings.list.items[shown->finding];
    const uint32_t share = (style_most_nodes(figure->style) - 1) / count + 1;
    const uint32_t most_nodes =
        style_fits_page(figure->style) && share > PANEL_NODES ? PANEL_NODES : share;
    Panel *panel =
        figure_add_panel(figure, string_format(figure->arena, "Finding %u: %s", shown->finding + 1,
                                               finding_kind_words(finding->kind)));
    (figure->style->view == VIEW_CHAINS ? add_chains : add_proofs)(panel, redundancy->world->proofs,
                                                                   shown, most_nodes);
}

void redundancy_paint(Figure *figure, const void *data) {
    const Redundancy *redundancy = data;
    figure->lacks_view = figure->style->view == VIEW_MERGED;
    const uint32_t most = (style_most_nodes(figure->style) - 1) / FEWEST_PANEL_NODES + 1;
    const uint32_t count =
        redundancy->illustrations.count < most ? redundancy->illustrations.count : most;
    for (uint32_t i = 0; i < count; i++) {
        add_panel(figure, redundancy, &redundancy->illustrations.items[i], count);
    }
    figure_mark_findings(figure, redundancy->world->proofs, &redundancy->findings);
}
