/* A figure's parts, arranged on a page: panels in rows, then caption, legend, findings and notes.
 *
 * Graphviz lays out each panel alone. Given them all as clusters it would leave them ragged, and
 * in one row however many they are. */
#ifndef VIZ_LAYOUT_PAGE_H
#define VIZ_LAYOUT_PAGE_H

#include "viz/drawing.h"
#include "viz/figure.h"

Status page_draw(Arena *arena, const Figure *figure, Diagnostics *diagnostics, Drawing *drawing);

#endif
