/* Kosaraju's two searches give the strongly connected components. The second also gives each node
 * the parity of one path within its component. All loops there are even exactly when every edge
 * agrees with those parities; and if one loop is odd, every edge is on an odd one. */
#include "questions/why_unsat/signed_graph.h"

static uint32_t node_of(SignedGraph *graph, uint32_t key) {
    if (!table_has(&graph->node_of_key, key)) {
        table_put(graph->arena, &graph->node_of_key, key, graph->nodes.count);
        VEC_PUSH(graph->arena, &graph->nodes,
                 (SignedNode){key, .first_out = NO_ID, .first_in = NO_ID, .component = NO_ID});
    }
    return table_get(&graph->node_of_key, key);
}

void signed_graph_link(SignedGraph *graph, uint32_t from_key, uint32_t to_key, bool is_odd,
                       uint32_t tag) {
    const uint32_t from = node_of(graph, from_key);
    const uint32_t to = node_of(graph, to_key);
    SignedNode *nodes = graph->nodes.items;
    VEC_PUSH(graph->arena, &graph->edges,
             (SignedEdge){from, to, is_odd, tag, nodes[from].first_out, nodes[to].first_in});
    nodes[from].first_out = nodes[to].first_in = graph->edges.count - 1;
}

/* The nodes in the order in which a depth-first search leaves them. */
static IdVec finishing_order(const SignedGraph *graph, Arena *arena) {
    uint32_t *next_edges = ARENA_ARRAY(arena, uint32_t, graph->nodes.count);
    bool *is_entered = ARENA_ARRAY(arena, bool, graph->nodes.count);
    IdVec order = {0};
    IdVec path = {0};
    for (uint32_t root = 0; root < graph->nodes.count; root++) {
        for (uint32_t node = root; !is_entered[node] || path.count > 0;) {
            if (!is_entered[node]) {
                is_entered[node] = true;
                next_edges[node] = graph->nodes.items[node].first_out;
                VEC_PUSH(arena, &path, node);
            }
            uint32_t *edge = &next_edges[VEC_LAST(&path)];
            if (*edge == NO_ID) {
                VEC_PUSH(arena, &order, VEC_POP(&path));
            } else {
                node = graph->edges.items[*edge].to;
                *edge = graph->edges.items[*edge].next_out;
            }
        }
    }
    return order;
}

static void gather_component(SignedGraph *graph, uint32_t first, Arena *arena, IdVec *pending) {
    SignedNode *nodes = graph->nodes.items;
    nodes[first].component = first;
    VEC_PUSH(arena, pending, first);
    while (pending->count > 0) {
        const SignedNode *node = &nodes[VEC_POP(pending)];
        for (uint32_t id = node->first_in; id != NO_ID; id = graph->edges.items[id].next_in) {
            const SignedEdge *edge = &graph->edges.items[id];
            SignedNode *source = &nodes[edge->from];
            const bool parity = node->parity != edge->is_odd;
            if (source->component == NO_ID) {
                source->component = first;
                source->parity = parity;
                VEC_PUSH(arena, pending, edge->from);
            } else if (source->component == first && source->parity != parity) {
                nodes[first].has_odd_loop = true;
            }
        }
    }
}

void signed_graph_finish(SignedGraph *graph) {
    Arena *scratch = arena_new(graph->arena);
    IdVec order = finishing_order(graph, scratch);
    IdVec pending = {0};
    while (order.count > 0) {
        const uint32_t node = VEC_POP(&order);
        if (graph->nodes.items[node].component == NO_ID) {
            gather_component(graph, node, scratch, &pending);
        }
    }
    arena_free(scratch);
}

bool signed_graph_on_odd_loop(const SignedGraph *graph, const SignedEdge *edge) {
    const SignedNode *nodes = graph->nodes.items;
    const uint32_t component = nodes[edge->from].component;
    return component == nodes[edge->to].component && nodes[component].has_odd_loop;
}

/* A breadth-first search over states: twice a node, plus the parity of the walk to it. */
IdVec signed_graph_odd_loop(const SignedGraph *graph, uint32_t edge) {
    Arena *arena = graph->arena;
    const SignedEdge *edges = graph->edges.items;
    const uint32_t start = 2 * edges[edge].to + edges[edge].is_odd;
    const uint32_t goal = 2 * edges[edge].from + 1;
    Table arrivals = {0};
    IdVec queue = {0};
    table_put(arena, &arrivals, start, edge);
    VEC_PUSH(arena, &queue, start);
    for (uint32_t i = 0; !table_has(&arrivals, goal); i++) {
        const uint32_t state = queue.items[i];
        for (uint32_t id = graph->nodes.items[state / 2].first_out; id != NO_ID;
             id = edges[id].next_out) {
            const uint32_t next = 2 * edges[id].to + (state % 2 != edges[id].is_odd);
            if (!table_has(&arrivals, next)) {
                table_put(arena, &arrivals, next, id);
                VEC_PUSH(arena, &queue, next);
            }
        }
    }
    IdVec backwards = {0};
    for (uint32_t state = goal; state != start;) {
        const uint32_t id = table_get(&arrivals, state);
        VEC_PUSH(arena, &backwards, id);
        state = 2 * edges[id].from + (state % 2 != edges[id].is_odd);
    }
    IdVec loop = {0};
    VEC_PUSH(arena, &loop, edge);
    while (backwards.count > 0) {
        VEC_PUSH(arena, &loop, VEC_POP(&backwards));
    }
    return loop;
}

void signed_graph_reach(const SignedGraph *graph, IdVec *keys, Table *seen) {
    for (uint32_t i = 0; i < keys->count; i++) {
        const uint32_t node = table_get(&graph->node_of_key, keys->items[i]);
        for (uint32_t id = node == NO_ID ? NO_ID : graph->nodes.items[node].first_out; id != NO_ID;
             id = graph->edges.items[id].next_out) {
            const uint32_t key = graph->nodes.items[graph->edges.items[id].to].key;
            if (table_insert(graph->arena, seen, key)) {
                VEC_PUSH(graph->arena, keys, key);
            }
        }
    }
}
