/* Graphviz visits and writes subgraphs in the order of their ids, and its own id for one is the
 * address of its name. These graphs count their subgraphs instead, so that the same figure always
 * gives the same picture. */
#ifndef VIZ_SUBGRAPH_IDS_H
#define VIZ_SUBGRAPH_IDS_H

#include "viz/graphviz.h"

/* A directed graph, which must be closed before the arena is gone. */
Graph *counting_graph_open(Arena *arena, const char *name);

/* The subgraph of this name, in such a graph or in one of its subgraphs; it is made if need be. */
Graph *counted_subgraph(Graph *graph, const char *name);

#endif
