#include "viz/panels/rival_panel.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/parts/rival_atoms.h"

enum { MOST_ATOMS = 8 };

static FigureNodeId add_side(Panel *panel, const Symbols *symbols, NodeRole role, const char *title,
                             const SymbolVec *atoms) {
    const uint32_t share = style_most_nodes(panel->style) / 4 + 1;
    const uint32_t most = style_fits_page(panel->style) && share > MOST_ATOMS ? MOST_ATOMS : share;
    const uint32_t shown = atoms->count > most + 1 ? most : atoms->count;
    const FigureNodeId node = panel_add_node(panel, role, NULL);
    panel_add_line(panel, node, TEXT_TITLE, title);
    for (uint32_t i = 0; i < shown; i++) {
        panel_add_line(panel, node, TEXT_PLAIN,
                       symbol_spelling(panel->arena, symbols, atoms->items[i]));
    }
    if (shown < atoms->count) {
        panel_add_line(panel, node, TEXT_NOTE,
                       string_format(panel->arena, "and %s more",
                                     count_words(panel->arena, atoms->count - shown)));
    }
    return node;
}

void figure_add_rival(Figure *figure, const World *world, const Rival *rival, bool holds) {
    const Symbols *symbols = world->program->symbols;
    const RivalAtoms atoms = rival_told_atoms(figure->arena, world, rival, figure->style);
    Panel *panel =
        figure_add_panel(figure, string_format(figure->arena, "%s %s it", rival_title(rival),
                                               holds ? "without" : "with"));
    const FigureNodeId ours = atoms.dropped.count > 0
                                  ? add_side(panel, symbols, NODE_CHOICE, "drops", &atoms.dropped)
                                  : NO_ID;
    const FigureNodeId theirs =
        atoms.added.count > 0 ? add_side(panel, symbols, NODE_NOT_CHOSEN, "adds", &atoms.added)
                              : NO_ID;
    if (ours != NO_ID && theirs != NO_ID) {
        panel_add_edge(panel, ours, theirs, EDGE_PREMISE);
    }
}
