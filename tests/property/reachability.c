/* A rule with variables over random graphs, where the causes are the simple paths from vertex 0. */
#include "questions/influence/influence.h"
#include "questions/redundancy/redundancy.h"
#include "tests/support/worlds.h"

enum { GRAPHS = 120, VERTICES = 9 };

typedef struct {
    bool has_edge[VERTICES][VERTICES];
    /* The simple paths that end at a vertex, and those of them that visit a vertex or an edge. */
    uint32_t paths[VERTICES];
    uint32_t through_vertex[VERTICES][VERTICES];
    uint32_t through_edge[VERTICES][VERTICES][VERTICES];
} Graph;

static void count_paths(Graph *graph, uint32_t *path, uint32_t length) {
    const uint32_t end = path[length - 1];
    graph->paths[end]++;
    for (uint32_t i = 0; i < length; i++) {
        graph->through_vertex[end][path[i]]++;
        if (i > 0) {
            graph->through_edge[end][path[i - 1]][path[i]]++;
        }
    }
    for (uint32_t next = 0; next < VERTICES; next++) {
        if (graph->has_edge[end][next] && !ids_contain(path, length, next)) {
            path[length] = next;
            count_paths(graph, path, length + 1);
        }
    }
}

static World *random_graph(Test *t, Graph *graph) {
    Text program = text_new(t->arena);
    Text model = text_new(t->arena);
    *graph = (Graph){0};
    text_put(&program, "reach(0).\nreach(Y) :- reach(X), edge(X,Y).\n"
                       "both(X,Y) :- reach(X), reach(Y), edge(X,Y).\n");
    text_put(&model, "reach(0)");
    for (uint32_t from = 0; from < VERTICES; from++) {
        for (uint32_t to = 0; to < VERTICES; to++) {
            graph->has_edge[from][to] = test_random(t, 4) == 0;
        }
    }
    count_paths(graph, (uint32_t[VERTICES]){0}, 1);
    for (uint32_t from = 0; from < VERTICES; from++) {
        if (from > 0 && graph->paths[from] > 0) {
            text_format(&model, " reach(%u)", from);
        }
        for (uint32_t to = 0; to < VERTICES; to++) {
            if (graph->has_edge[from][to]) {
                text_format(&program, "edge(%u,%u).\n", from, to);
                text_format(&model, " edge(%u,%u)", from, to);
            }
            if (graph->has_edge[from][to] && graph->paths[from] > 0) {
                text_format(&model, " both(%u,%u)", from, to);
            }
        }
    }
    return test_world(t, text_string(&program), text_string(&model), LABELS_ALL);
}

static bool dominates(const Graph *graph, uint32_t vertex, uint32_t end) {
    return graph->through_vertex[end][vertex] == graph->paths[end];
}

static uint32_t count_instances(const Redundancy *redundancy, FindingKind kind) {
    uint32_t count = 0;
    VEC_EACH (const Finding, finding, &redundancy->findings.list) {
        count += finding->kind == kind ? finding->instances : 0;
    }
    return count;
}

TEST(redundant_instances_follow_from_dominators) {
    for (uint32_t round = 0; round < GRAPHS; round++) {
        Graph graph;
        Redundancy redundancy;
        REQUIRE(redundancy_in_world(random_graph(t, &graph), NULL, &redundancy) == STATUS_OK);
        uint32_t rules = 0;
        uint32_t premises = 0;
        for (uint32_t from = 0; from < VERTICES; from++) {
            for (uint32_t to = 0; graph.paths[from] > 0 && to < VERTICES; to++) {
                rules += graph.has_edge[from][to] && dominates(&graph, to, from);
                if (graph.has_edge[from][to] && from != to) {
                    premises += dominates(&graph, to, from) || dominates(&graph, from, to);
                    premises += graph.through_edge[to][from][to] == graph.paths[to];
                }
            }
        }
        CU_ASSERT_EQUAL(count_instances(&redundancy, FINDING_REDUNDANT_RULE), rules);
        CU_ASSERT_EQUAL(count_instances(&redundancy, FINDING_REDUNDANT_PREMISE), premises);
    }
}

TEST(an_edge_has_influence_if_it_is_on_a_simple_path) {
    for (uint32_t round = 0; round < GRAPHS; round++) {
        Graph graph;
        World *world = random_graph(t, &graph);
        uint32_t end = VERTICES - 1;
        while (graph.paths[end] == 0) {
            end--;
        }
        Influence influence;
        REQUIRE(influence_of(world, test_symbol(t, string_format(t->arena, "reach(%u)", end)),
                             &influence) == STATUS_OK);
        for (uint32_t from = 0; from < VERTICES; from++) {
            for (uint32_t to = 0; to < VERTICES; to++) {
                const uint32_t count = graph.through_edge[end][from][to];
                const SymbolVec *labels =
                    &influence.labels[count == graph.paths[end] ? ROLE_NECESSARY
                                      : count > 0               ? ROLE_CONTRIBUTING
                                                                : ROLE_IRRELEVANT];
                const Label edge = test_symbol(t, string_format(t->arena, "edge(%u,%u)", from, to));
                CU_ASSERT_EQUAL(ids_contain(labels->items, labels->count, edge),
                                graph.has_edge[from][to]);
            }
        }
    }
}
