#include "viz/panels/rejection_panel.h"

#include "report/parts/reason_words.h"
#include "report/parts/rejection.h"
#include "viz/panels/proof_panel.h"
#include "viz/panels/reason_panel.h"

enum { MOST_ROOTS = 4 };

static FigureNodeId add_broken(Panel *panel, const Rejection *rejection) {
    const Program *program = rejection->candidate.world->program;
    const BrokenInstance *broken = &rejection->candidate.broken.items[0].first;
    const FigureNodeId node = panel_add_node(panel, NODE_CONTRADICTION, "broken");
    panel_add_line(panel, node, TEXT_PLAIN, broken_instance_words(panel->arena, program, broken));
    VEC_EACH (const Blocker, blocker, &rejection->aggregates) {
        panel_add_line(panel, node, TEXT_NOTE, blocker_verdict(panel->arena, program, blocker));
    }
    panel_add_line(
        panel, node, TEXT_PLACE,
        place_string(panel->arena, place_of_statement(program, broken->statement), false));
    return node;
}

void panel_add_rejection(Panel *panel, const Rejection *rejection, uint32_t most_nodes) {
    const uint32_t missing =
        rejection->missing.count < MOST_ROOTS ? rejection->missing.count : MOST_ROOTS;
    const uint32_t present =
        rejection->proofs.count < MOST_ROOTS ? rejection->proofs.count : MOST_ROOTS;
    const uint32_t share = missing > 0 && present > 0 ? most_nodes / 2 + 1 : most_nodes;
    FigureNodeId nodes[2 * MOST_ROOTS];
    if (missing > 0) {
        panel_add_reasons(panel, rejection->reasons, rejection->missing.items, missing, share,
                          nodes);
    }
    if (present > 0) {
        panel_add_proofs(panel, rejection->candidate.world->proofs, rejection->proofs.items,
                         present, share, nodes + missing);
    }
    const FigureNodeId goal = rejection->kind == DIVERGENCE_BROKEN ? add_broken(panel, rejection)
                              : missing + present > 0
                                  ? nodes[0]
                                  : panel_add_node(panel, NODE_CONTRADICTION, "ruled out");
    for (uint32_t i = 0; rejection->kind == DIVERGENCE_BROKEN && i < missing + present; i++) {
        panel_add_edge(panel, nodes[i], goal, i < missing ? EDGE_ASSUMPTION : EDGE_PREMISE);
    }
    panel_node(panel, goal)->is_goal = true;
}
