#include "viz/panels/contrast_panels.h"

#include "report/parts/bill_words.h"
#include "report/parts/contrast.h"
#include "viz/panels/proof_panel.h"
#include "viz/panels/reason_panel.h"
#include "viz/panels/rejection_panel.h"

enum { USUAL_NODES = 10 };

/* What a version makes of the atoms that a requirement or a cost reads in one of the two. */
static FigureNodeId add_outcome(Panel *panel, const Contrast *contrast, VersionSide side) {
    const Parting *first = &contrast->first;
    const Program *program = contrast->changes.programs[side];
    const bool applies = side == first->side;
    const FigureNodeId node =
        first->kind == PARTING_COST
            ? panel_add_node(
                  panel, applies ? NODE_RULE : NODE_MISSING,
                  string_format(panel->arena, applies ? "pays %s" : "does not pay %s",
                                tuple_words(panel->arena, program->symbols, first->symbol)))
        : first->kind == PARTING_SHOW
            ? panel_add_node(panel, applies ? NODE_RULE : NODE_MISSING,
                             applies ? "shown" : "hidden")
            : panel_add_node(panel, applies ? NODE_CONTRADICTION : NODE_RULE,
                             applies ? "broken" : "allowed");
    const Statement *statement = contrast->lines.statements[side];
    if (statement != NULL) {
        panel_add_line(panel, node, TEXT_PLAIN,
                       cite_statement(panel->arena, program, statement).rule);
        panel_add_line(panel, node, TEXT_PLACE,
                       place_string(panel->arena, place_of_statement(program, statement), false));
    }
    return node;
}

static void add_side(Panel *panel, const Contrast *contrast, VersionSide side,
                     uint32_t most_nodes) {
    const Parting *first = &contrast->first;
    const IdVec *proofs = &contrast->proofs[side];
    if (first->kind == PARTING_REQUIREMENT && side == first->side && contrast->rejection != NULL) {
        panel_add_rejection(panel, contrast->rejection, most_nodes);
        return;
    }
    FigureNodeId *nodes = ARENA_ARRAY(panel->arena, FigureNodeId, proofs->count + 1);
    if (proofs->count > 0) {
        panel_add_proofs(panel, contrast->worlds[side]->proofs, proofs->items, proofs->count,
                         most_nodes, nodes);
    } else if (first->kind == PARTING_ATOM) {
        panel_add_reasons(panel, contrast->reasons, &contrast->reason, 1, most_nodes, nodes);
    }
    const FigureNodeId goal =
        first->kind == PARTING_ATOM ? nodes[0] : add_outcome(panel, contrast, side);
    for (uint32_t i = 0; first->kind != PARTING_ATOM && i < proofs->count; i++) {
        panel_add_edge(panel, nodes[i], goal, EDGE_PREMISE);
    }
    panel_node(panel, goal)->is_goal = true;
}

void figure_add_contrast(Figure *figure, const Contrast *contrast) {
    const uint32_t room = style_most_nodes(figure->style);
    const uint32_t most_nodes =
        style_fits_page(figure->style) && room > USUAL_NODES ? USUAL_NODES : room;
    for (VersionSide side = 0; side < SIDE_COUNT && contrast->first.kind != PARTING_NONE; side++) {
        add_side(figure_add_panel(figure, side == SIDE_OLD ? "Old version" : "New version"),
                 contrast, side, most_nodes);
    }
}
