/* A layout for a narrow column, whose width does not grow with the graph's. */
#ifndef VIZ_LAYOUT_STACK_H
#define VIZ_LAYOUT_STACK_H

#include "viz/layout/layout.h"

/* For the directions down and up. It is wider than `most_width` only if its lanes leave no room
 * for text. */
Layout stack_new(Arena *arena, const Panel *panel, double most_width);

#endif
