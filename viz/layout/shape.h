/* The geometry of nodes and arrows. */
#ifndef VIZ_LAYOUT_SHAPE_H
#define VIZ_LAYOUT_SHAPE_H

#include "viz/layout/look.h"

/* The width and height of a node around text of this size. */
Point shape_size(const NodeLook *look, double text_width, double text_height);

void shape_draw(Drawing *drawing, const NodeLook *look, Rect frame);

/* Layout sees every node as its frame, so an edge can end beside a cut corner. This moves such an
 * end onto the outline. */
Point shape_nearest(Arena *scratch, const NodeLook *look, Rect frame, Point end);

Path rounded_path(Arena *arena, Rect frame, double radius);

/* A line along `path`, and a tip from its end to `target`. */
void arrow_draw(Drawing *drawing, const EdgeLook *look, Path path, Point target);

/* The first segment of `path`, and a dot that tells this meeting of edges from a crossing. */
void joint_draw(Drawing *drawing, const EdgeLook *look, Path path);

#endif
