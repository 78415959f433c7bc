#include "viz/layout/panel_graph.h"

/* Side by side, more leaves than this would make a strip too wide for a page. */
enum { MOST_LEAVES_ABREAST = 6, MOST_LEAF_LAYERS = 4 };

/* How hard `dot` tries to keep an edge straight; 1 is the default. */
enum { SPINE_WEIGHT = 8, CHAIN_WEIGHT = 32 };

bool direction_is_vertical(Direction direction) {
    return direction == DIRECTION_DOWN || direction == DIRECTION_UP;
}

void graph_set_spacing(Graph *graph, Direction direction, bool is_dense) {
    static const char *const RANK_DIRECTIONS[] = {[DIRECTION_DOWN] = "TB",
                                                  [DIRECTION_UP] = "BT",
                                                  [DIRECTION_RIGHT] = "LR",
                                                  [DIRECTION_LEFT] = "RL"};
    graphviz_set(graph, "rankdir", RANK_DIRECTIONS[direction]);
    graphviz_set(graph, "nodesep", direction_is_vertical(direction) ? "0.18" : "0.13");
    graphviz_set_number(graph, "ranksep",
                        (direction_is_vertical(direction) ? 0.34 : 0.42) * (is_dense ? 1.7 : 1));
}

typedef struct {
    uint32_t premises, uses;
    uint32_t leaves, placed; /* its premises that are leaves, and those given a layer so far */
} EdgeCount;

static bool is_leaf(const EdgeCount *tally) {
    return tally->premises == 0 && tally->uses == 1;
}

static EdgeCount *tallies_of(Arena *arena, const Panel *panel) {
    EdgeCount *tallies = ARENA_ARRAY(arena, EdgeCount, panel->nodes.count);
    VEC_EACH (const FigureEdge, edge, &panel->edges) {
        tallies[edge->from].uses++;
        tallies[edge->to].premises += edge->role != EDGE_ASSUMPTION;
    }
    VEC_EACH (const FigureEdge, edge, &panel->edges) {
        tallies[edge->to].leaves += edge->role != EDGE_ASSUMPTION && is_leaf(&tallies[edge->from]);
    }
    return tallies;
}

/* Left alone, `dot` centres each step under all its premises, and a recursion becomes a staircase
 * across an empty page. Heavy edges between derived steps keep it a column, with facts beside it.
 * A node's many leaves take turns in several layers, where they can overlap sideways. */
static void add_hints(struct Agedge_s *edge, const EdgeCount *from, EdgeCount *to,
                      bool may_stagger) {
    if (from->uses == 1 && to->premises == 1) {
        graphviz_set_number(edge, "weight", CHAIN_WEIGHT);
    } else if (from->premises > 0) {
        graphviz_set_number(edge, "weight", SPINE_WEIGHT);
    } else if (may_stagger && is_leaf(from) && to->leaves > MOST_LEAVES_ABREAST) {
        const uint32_t wanted = (to->leaves - 1) / MOST_LEAVES_ABREAST + 1;
        const uint32_t layers = wanted < MOST_LEAF_LAYERS ? wanted : MOST_LEAF_LAYERS;
        graphviz_set_number(edge, "minlen", 1 + to->placed++ % layers);
    }
}

/* The edge is reversed, which puts its source on the right, where `dot` parts the two less often.
 */
static struct Agedge_s *add_side_edge(Graph *graph, const char *prefix, const FigureEdge *edge) {
    Graph *layer = graphviz_subgraph(graph, prefix, edge->from);
    graphviz_set(layer, "rank", "same");
    struct Agnode_s *step = graphviz_node(layer, prefix, edge->to);
    struct Agedge_s *side = graphviz_edge(graph, step, graphviz_node(layer, prefix, edge->from));
    graphviz_set(side, "dir", "back");
    graphviz_set(side, "minlen", "2");
    return side;
}

PanelGraph panel_graph_new(Arena *arena, Graph *graph, const Panel *panel, const char *prefix,
                           const bool *beside) {
    const PanelGraph result = {
        .nodes = ARENA_ARRAY(arena, struct Agnode_s *, panel->nodes.count),
        .edges = ARENA_ARRAY(arena, struct Agedge_s *, panel->edges.count),
    };
    for (FigureNodeId node = 0; node < panel->nodes.count; node++) {
        result.nodes[node] = graphviz_node(graph, prefix, node);
        if (panel->keeps_order) {
            graphviz_set(result.nodes[node], "ordering", "in");
        }
    }
    EdgeCount *tallies = tallies_of(arena, panel);
    const bool may_stagger = direction_is_vertical(panel->style->direction) && !panel->keeps_order;
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        const FigureEdge *edge = &panel->edges.items[i];
        if (beside != NULL && beside[i] && is_leaf(&tallies[edge->from])) {
            result.edges[i] = add_side_edge(graph, prefix, edge);
            continue;
        }
        result.edges[i] = graphviz_edge(graph, result.nodes[edge->from], result.nodes[edge->to]);
        if (edge->role == EDGE_LOOP) {
            graphviz_set(result.edges[i], "constraint", "false");
        } else {
            add_hints(result.edges[i], &tallies[edge->from], &tallies[edge->to], may_stagger);
        }
    }
    return result;
}
