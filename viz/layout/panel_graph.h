/* A panel as a graph for `dot`: its structure, and the hints that make it lay out well. */
#ifndef VIZ_LAYOUT_PANEL_GRAPH_H
#define VIZ_LAYOUT_PANEL_GRAPH_H

#include "viz/figure.h"
#include "viz/graphviz.h"

/* In the order of the panel's nodes and edges. An edge may be reversed, with its arrow at its tail.
 */
typedef struct {
    struct Agnode_s **nodes;
    struct Agedge_s **edges;
} PanelGraph;

bool direction_is_vertical(Direction direction);

/* Sets the direction and the spacing of a root graph. A dense one gets room for its edges. */
void graph_set_spacing(Graph *graph, Direction direction, bool is_dense);

/* Adds the panel's nodes, named from `prefix`, and its edges. They have no look yet. `beside`
 * says for each edge whether its source is to stand beside its target; NULL for none. */
PanelGraph panel_graph_new(Arena *arena, Graph *graph, const Panel *panel, const char *prefix,
                           const bool *beside);

#endif
