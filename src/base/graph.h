/* Directed graphs, as the targets of each node's arcs. */
#ifndef BASE_GRAPH_H
#define BASE_GRAPH_H

#include "base/buckets.h"
#include "base/status.h"

/* A graph that may grow while it is searched. */
typedef struct {
    /* A node's arcs come in groups, numbered from 0. False if it has no such group. */
    bool (*arcs_of)(void *context, uint32_t node, uint32_t group, Ids *targets);
    /* Each arc of a member leads to a member, or to a component that was visited earlier. */
    Status (*visit)(void *context, const uint32_t *members, uint32_t count);
    void *context;
} LazyGraph;

/* Zeroed but for its arena, it has seen nothing. */
typedef struct {
    Arena *arena;
    IdVec places; /* by node: UNSEEN, FINISHED, or its place in `open` counted from 1 */
    IdVec open;
    VEC(struct ComponentFrame) frames;
} ComponentSearch;

/* Visits the strongly connected components that `root` reaches, and that were not visited before.
 * After a failure the search must not be used again. */
Status graph_visit_components(ComponentSearch *search, const LazyGraph *graph, uint32_t root);

/* For each node, its strongly connected component, or NO_ID if it lies on no cycle. Components are
 * numbered from 0, each after those that it reaches. */
uint32_t *graph_cyclic_components(Arena *arena, const Buckets *arcs, uint32_t *component_count);

#endif
