#include "viz/panel_graph.h"

/* Side by side, more leaves than this would make a strip too wide for a page. */
enum { MOST_LEAVES_ABREAST = 6, MOST_LEAF_LAYERS = 4 };

static bool is_vertical(Direction direction) {
    return direction == DIRECTION_DOWN || direction == DIRECTION_UP;
}

void graph_set_spacing(Graph *graph, Direction direction) {
    static const char *const RANK_DIRECTIONS[] = {[DIRECTION_DOWN] = "TB",
                                                  [DIRECTION_UP] = "BT",
                                                  [DIRECTION_RIGHT] = "LR",
                                                  [DIRECTION_LEFT] = "RL"};
    graphviz_set(graph, "rankdir", RANK_DIRECTIONS[direction]);
    graphviz_set(graph, "nodesep", is_vertical(direction) ? "0.18" : "0.13");
    graphviz_set(graph, "ranksep", is_vertical(direction) ? "0.34" : "0.42");
}

/* A node's many leaves take turns in several layers, where they can overlap sideways. */
static void stagger_leaves(Arena *arena, const Panel *panel, const PanelGraph *graph) {
    typedef struct {
        uint32_t degree, leaves, placed;
    } Tally;
    Tally *tallies = ARENA_ARRAY(arena, Tally, panel->nodes.count);
    VEC_EACH (const FigureEdge, edge, &panel->edges) {
        tallies[edge->from].degree++;
        tallies[edge->to].degree++;
    }
    VEC_EACH (const FigureEdge, edge, &panel->edges) {
        tallies[edge->to].leaves += tallies[edge->from].degree == 1;
    }
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        const FigureEdge *edge = &panel->edges.items[i];
        Tally *fan = &tallies[edge->to];
        if (tallies[edge->from].degree == 1 && fan->leaves > MOST_LEAVES_ABREAST) {
            const uint32_t wanted = (fan->leaves - 1) / MOST_LEAVES_ABREAST + 1;
            const uint32_t layers = wanted < MOST_LEAF_LAYERS ? wanted : MOST_LEAF_LAYERS;
            graphviz_set_number(graph->edges[i], "minlen", 1 + fan->placed++ % layers);
        }
    }
}

PanelGraph panel_graph_new(Arena *arena, Graph *graph, const Panel *panel, const char *prefix) {
    const PanelGraph result = {
        .nodes = ARENA_ARRAY(arena, struct Agnode_s *, panel->nodes.count),
        .edges = ARENA_ARRAY(arena, struct Agedge_s *, panel->edges.count),
    };
    for (NodeId node = 0; node < panel->nodes.count; node++) {
        result.nodes[node] = graphviz_node(graph, prefix, node);
        if (panel->keeps_order) {
            graphviz_set(result.nodes[node], "ordering", "in");
        }
    }
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        const FigureEdge *edge = &panel->edges.items[i];
        result.edges[i] = graphviz_edge(graph, result.nodes[edge->from], result.nodes[edge->to]);
        if (edge->role == EDGE_LOOP) {
            graphviz_set(result.edges[i], "constraint", "false");
        }
    }
    if (is_vertical(panel->style->direction) && !panel->keeps_order) {
        stagger_leaves(arena, panel, &result);
    }
    return result;
}
