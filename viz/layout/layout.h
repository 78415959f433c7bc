/* A panel's nodes and edges, as `dot` places them. */
#ifndef VIZ_LAYOUT_LAYOUT_H
#define VIZ_LAYOUT_LAYOUT_H

#include "viz/layout/block.h"
#include "viz/layout/look.h"

typedef struct {
    NodeLook look;
    Block text;
    Rect frame;
} PlacedNode;

typedef struct {
    Path path;
    Point target; /* of the tip, just past the end of the path */
} PlacedEdge;

/* Nodes and edges are in the panel's order. The top left corner is the origin. */
typedef struct {
    const Panel *panel;
    PlacedNode *nodes;
    PlacedEdge *edges;
    double width, height;
} Layout;

Status layout_new(Arena *arena, const Panel *panel, Diagnostics *diagnostics, Layout *layout);

/* `number` is the panel's place in its figure. */
void layout_draw(Drawing *drawing, const Layout *layout, uint32_t number, Point corner);

#endif
