/* A panel's nodes and edges, in the layers that `dot` gives them, or in a stack. */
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
    bool joins;   /* another edge after its first segment, and is drawn only that far */
} PlacedEdge;

/* Nodes and edges are in the panel's order. The top left corner is the origin. */
typedef struct {
    const Panel *panel;
    PlacedNode *nodes;
    PlacedEdge *edges;
    double width, height;
} Layout;

/* It has a size, and no place yet. */
PlacedNode node_measure(Arena *arena, const Panel *panel, FigureNodeId id, double text_width);

/* It is wider than `most_width`, which may be INFINITY, only if it must be. */
Status layout_new(Arena *arena, const Panel *panel, double most_width, Diagnostics *diagnostics,
                  Layout *layout);

/* `number` is the panel's place in its figure. */
void layout_draw(Drawing *drawing, const Layout *layout, uint32_t number, Point corner);

#endif
