/* Directed graphs, as the targets of each node's arcs. */
#ifndef BASE_GRAPH_H
#define BASE_GRAPH_H

#include "base/buckets.h"

/* For each node, its strongly connected component, or NO_ID if it lies on no cycle. Components are
 * numbered from 0, each after those that it reaches. */
uint32_t *graph_cyclic_components(Arena *arena, const Buckets *arcs, uint32_t *component_count);

#endif
