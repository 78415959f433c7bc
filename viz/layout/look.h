/* How each role looks. Roles differ in shape or line as well as in colour, so nothing is lost in
 * greyscale or to a colour-blind reader. */
#ifndef VIZ_LAYOUT_LOOK_H
#define VIZ_LAYOUT_LOOK_H

#include "viz/drawing.h"
#include "viz/figure.h"

/* A picture with a width is laid out with no type under SMALL_TYPE, and is then shrunk: to the size
 * of a paper's text if there is room, and at most until that type has 7 points. */
enum { SMALL_TYPE = 10 };
static const double USUAL_SCALE = 0.85, LEAST_SCALE = 0.7;

typedef enum {
    SHAPE_BOX,
    SHAPE_ROUNDED,
    SHAPE_PILL,
    SHAPE_HEXAGON,
    SHAPE_OCTAGON,
    SHAPE_SLANTED,
    SHAPE_FUNNEL,
    SHAPE_TAG,
    SHAPE_STACK,
} Shape;

typedef struct {
    Pen pen;
    const char *meaning;
    Shape shape;
    bool doubled; /* it has a second border */
    bool faded;   /* its text is grey */
} NodeLook;

typedef enum { TIP_ARROW, TIP_HOLLOW, TIP_BAR } Tip;

typedef struct {
    Pen pen;
    Tip tip;
    const char *meaning; /* NULL if it needs no legend */
} EdgeLook;

NodeLook node_look(NodeRole role, bool is_goal, Theme theme);
EdgeLook edge_look(EdgeRole role, Theme theme);
Font text_font(TextRole role, const Style *style);
Font faded_font(Font font);
Pen panel_pen(Theme theme);

typedef struct {
    bool is_edge;
    NodeLook node;
    EdgeLook edge;
    const char *meaning;
} LegendEntry;

typedef VEC(LegendEntry) Legend;

/* The looks that the figure uses. */
Legend legend_of(Arena *arena, const Figure *figure);

#endif
