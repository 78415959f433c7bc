/* Lines of a figure, made printable and wrapped into rows. */
#ifndef VIZ_LAYOUT_BLOCK_H
#define VIZ_LAYOUT_BLOCK_H

#include "viz/drawing.h"
#include "viz/figure.h"

/* A label and a text, side by side; either may be empty. They are not yet placed. */
typedef struct {
    Lettering label, text;
} BlockRow;

typedef struct {
    VEC(BlockRow) rows;
    double width, height;
    bool is_cramped; /* a word is broken, or a line is cut */
} Block;

/* No row is wider than `most_width`. A line of very many rows is cut, and says by how much. */
Block block_new(Arena *arena, const FigureLine *lines, uint32_t count, const Style *style,
                double most_width);

enum { USUAL_NODE_TEXT = 200 };

Block block_of_node(Arena *arena, const FigureNode *node, const Style *style, double most_width);

/* `top.x` is the block's left edge for ANCHOR_START, and its middle for ANCHOR_MIDDLE. */
void block_draw(Drawing *drawing, const Block *block, Point top, Anchor anchor);

/* Appends a tooltip with its line breaks, and otherwise printable. A very long line is cut. */
void tooltip_write(Text *out, const char *tooltip);

#endif
