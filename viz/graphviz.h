/* Graphviz, in process. Its context is made when the first graph is, and lasts as long as the
 * process: its pango plugin does not survive a second one. So only one thread may draw. */
#ifndef VIZ_GRAPHVIZ_H
#define VIZ_GRAPHVIZ_H

#include "base/diagnostic.h"

/* Such as "2.43.0". */
const char *graphviz_version(void);

/* cgraph's own type; its headers define names that must stay out of the other folders. */
typedef struct Agraph_s Graph;

/* A directed graph, which is closed with the arena, and its layout too. */
Graph *graphviz_graph(Arena *arena);

/* The node or subgraph named by `prefix` and `number`, which is made if need be; a new edge. */
struct Agnode_s *graphviz_node(Graph *graph, const char *prefix, uint32_t number);
Graph *graphviz_subgraph(Graph *graph, const char *prefix, uint32_t number);
struct Agedge_s *graphviz_edge(Graph *graph, struct Agnode_s *from, struct Agnode_s *to);

/* These set an attribute of a graph, a node or an edge. */
void graphviz_set(void *object, const char *name, const char *value);
void graphviz_set_number(void *object, const char *name, double value);
void graphviz_set_html_label(void *object, const char *markup);

/* `engine` is "dot", or "nop" to keep the places that the nodes have. */
Status graphviz_lay_out(Graph *graph, const char *engine, Diagnostics *diagnostics);

/* Renders a graph that has been laid out, in a format of Graphviz's such as "png". */
Status graphviz_render(Text *out, Graph *graph, const char *format, Diagnostics *diagnostics);

/* The graph as DOT, with no layout. */
Status graphviz_write(Text *out, Graph *graph, Diagnostics *diagnostics);

#endif
