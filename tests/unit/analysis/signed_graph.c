#include "questions/why_unsat/signed_graph.h"
#include "tests/support/test.h"

enum { NODES = 6, EDGES = 8, GRAPHS = 300, LONG_RING = 1000000 };

/* By parity, whether a walk leads from one key to another. */
typedef bool Walks[NODES][NODES][2];

static void extend_walks(Walks walks, const SignedGraph *graph) {
    VEC_EACH (const SignedEdge, edge, &graph->edges) {
        const uint32_t from = graph->nodes.items[edge->from].key;
        const uint32_t to = graph->nodes.items[edge->to].key;
        for (uint32_t start = 0; start < NODES; start++) {
            walks[start][to][edge->is_odd] |= walks[start][from][0];
            walks[start][to][!edge->is_odd] |= walks[start][from][1];
        }
    }
}

static void check_loop(const SignedGraph *graph, uint32_t first) {
    const IdVec loop = signed_graph_odd_loop(graph, first);
    const SignedEdge *edges = graph->edges.items;
    bool is_odd = false;
    for (uint32_t i = 0; i < loop.count; i++) {
        CU_ASSERT_EQUAL(edges[loop.items[i]].to, edges[loop.items[(i + 1) % loop.count]].from);
        is_odd ^= edges[loop.items[i]].is_odd;
    }
    CU_ASSERT(is_odd && loop.items[0] == first);
}

TEST(odd_loops_agree_with_all_walks) {
    for (uint32_t round = 0; round < GRAPHS; round++) {
        SignedGraph graph = {.arena = t->arena};
        for (uint32_t i = 0; i < EDGES; i++) {
            const uint32_t from = test_random(t, NODES);
            const uint32_t to = test_random(t, NODES);
            signed_graph_link(&graph, from, to, test_random(t, 3) == 0, i);
        }
        signed_graph_finish(&graph);
        Walks walks = {0};
        for (uint32_t i = 0; i < NODES; i++) {
            walks[i][i][0] = true;
        }
        for (uint32_t length = 0; length < 2 * NODES; length++) {
            extend_walks(walks, &graph);
        }
        VEC_EACH (const SignedEdge, edge, &graph.edges) {
            const SignedNode *nodes = graph.nodes.items;
            const bool closes = walks[nodes[edge->to].key][nodes[edge->from].key][!edge->is_odd];
            REQUIRE(signed_graph_on_odd_loop(&graph, edge) == closes);
            if (closes) {
                check_loop(&graph, edge->tag);
            }
        }
    }
}

TEST(a_long_ring_needs_no_deep_stack) {
    SignedGraph graph = {.arena = t->arena};
    for (uint32_t i = 0; i < LONG_RING; i++) {
        signed_graph_link(&graph, i, (i + 1) % LONG_RING, i == 0, i);
    }
    signed_graph_finish(&graph);
    REQUIRE(signed_graph_on_odd_loop(&graph, &graph.edges.items[0]));
    CU_ASSERT_EQUAL(signed_graph_odd_loop(&graph, 0).count, LONG_RING);
}
