#include "viz/layout/shape.h"

#include <math.h>

static const double PADDING_X = 8, PADDING_Y = 4.5, CORNER = 6, CUT = 8, SECOND_BORDER = 2.5;
static const double TIP_LENGTH = 6.5, TIP_HALF_WIDTH = 2.7, BAR_HALF_WIDTH = 5;

/* How far along its tangents a Bézier segment's control points lie, to make a quarter circle. */
static const double KAPPA = 0.5523;

Point shape_size(const NodeLook *look, double text_width, double text_height) {
    static const double EXTRA_WIDTH[] = {
        [SHAPE_PILL] = 4,    [SHAPE_HEXAGON] = 12, [SHAPE_OCTAGON] = 4, [SHAPE_SLANTED] = 12,
        [SHAPE_FUNNEL] = 12, [SHAPE_TAG] = 6,      [SHAPE_STACK] = 4,
    };
    const double border = look->doubled ? SECOND_BORDER : 0;
    const double stack = look->shape == SHAPE_STACK ? SECOND_BORDER : 0;
    return (Point){text_width + 2 * (PADDING_X + border) + EXTRA_WIDTH[look->shape],
                   text_height + 2 * (PADDING_Y + border + stack)};
}

static Point between(Point from, Point to, double share) {
    return (Point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

static double distance(Point from, Point to) {
    return hypot(to.x - from.x, to.y - from.y);
}

static Path polygon(Arena *arena, const Point *corners, size_t count) {
    Path path = {.closed = true};
    for (size_t i = 0; i < count; i++) {
        path_line_to(arena, &path, corners[i]);
    }
    return path;
}

#define POLYGON(arena, ...)                                                                        \
    polygon(arena, (Point[]){__VA_ARGS__}, COUNT_OF(((Point[]){__VA_ARGS__})))

Path rounded_path(Arena *arena, Rect frame, double radius) {
    const double right = frame.x + frame.width, bottom = frame.y + frame.height;
    const Point corners[] = {
        {frame.x, frame.y}, {right, frame.y}, {right, bottom}, {frame.x, bottom}};
    radius = fmin(radius, fmin(frame.width, frame.height) / 2);
    Path path = {.closed = true};
    for (size_t i = 0; i < 4; i++) {
        const Point corner = corners[i], before = corners[(i + 3) % 4],
                    after = corners[(i + 1) % 4];
        const Point start = between(corner, before, radius / distance(corner, before));
        const Point end = between(corner, after, radius / distance(corner, after));
        const Point arc[] = {between(start, corner, KAPPA), between(end, corner, KAPPA), end};
        path_line_to(arena, &path, start);
        VEC_APPEND(arena, &path.points, arc, COUNT_OF(arc));
    }
    return path;
}

/* `inset` says how far `frame` lies inside the node's own, so that two borders stay parallel. */
static Path outline(Arena *arena, Shape shape, Rect frame, double inset) {
    const double l = frame.x, r = l + frame.width, t = frame.y, b = t + frame.height;
    const double middle = (t + b) / 2, c = fmin(CUT, frame.height / 3) - inset / 2;
    switch (shape) {
    case SHAPE_ROUNDED:
        return rounded_path(arena, frame, fmin(CORNER, frame.height / 4 + inset / 2) - inset);
    case SHAPE_PILL:
        return rounded_path(arena, frame, 2.5 * CORNER - inset);
    case SHAPE_HEXAGON:
        return POLYGON(arena, {l + c, t}, {r - c, t}, {r, middle}, {r - c, b}, {l + c, b},
                       {l, middle});
    case SHAPE_OCTAGON:
        return POLYGON(arena, {l + c, t}, {r - c, t}, {r, t + c}, {r, b - c}, {r - c, b},
                       {l + c, b}, {l, b - c}, {l, t + c});
    case SHAPE_SLANTED:
        return POLYGON(arena, {l + c, t}, {r, t}, {r - c, b}, {l, b});
    case SHAPE_FUNNEL:
        return POLYGON(arena, {l, t}, {r, t}, {r - c, b}, {l + c, b});
    case SHAPE_TAG:
        return POLYGON(arena, {l, t}, {r - c, t}, {r, middle}, {r - c, b}, {l, b});
    case SHAPE_BOX:
    case SHAPE_STACK:
        break;
    }
    return POLYGON(arena, {l, t}, {r, t}, {r, b}, {l, b});
}

/* Three sheets, each a little below and to the right of the one before it. */
static void draw_stack(Drawing *drawing, Pen pen, Rect frame) {
    const double shift = 1.8;
    for (int sheet = 2; sheet >= 0; sheet--) {
        const Rect place = {frame.x + sheet * shift, frame.y + sheet * shift,
                            frame.width - 2 * shift, frame.height - 2 * shift};
        drawing_add_path(drawing, outline(drawing->arena, SHAPE_BOX, place, 0), pen);
    }
}

void shape_draw(Drawing *drawing, const NodeLook *look, Rect frame) {
    if (look->shape == SHAPE_STACK) {
        draw_stack(drawing, look->pen, frame);
        return;
    }
    drawing_add_path(drawing, outline(drawing->arena, look->shape, frame, 0), look->pen);
    if (look->doubled) {
        const double inset = fmin(SECOND_BORDER, frame.height / 6) + (look->pen.width - 1) / 2;
        const Rect inner = {frame.x + inset, frame.y + inset, frame.width - 2 * inset,
                            frame.height - 2 * inset};
        const Pen pen = {.stroke = look->pen.stroke, .fill = NO_COLOUR, .width = 1};
        drawing_add_path(drawing, outline(drawing->arena, look->shape, inner, inset), pen);
    }
}

static Point nearest_on_line(Point from, Point to, Point point) {
    const double dx = to.x - from.x, dy = to.y - from.y, square = dx * dx + dy * dy;
    const double share =
        square > 0 ? ((point.x - from.x) * dx + (point.y - from.y) * dy) / square : 0;
    return between(from, to, fmax(0, fmin(1, share)));
}

/* An outline's control points lie within a point of its curves, so they serve as a polygon. */
Point shape_nearest(Arena *scratch, const NodeLook *look, Rect frame, Point end) {
    const Path path = outline(scratch, look->shape, frame, 0);
    Point nearest = path.points.items[0];
    for (uint32_t i = 0; i < path.points.count; i++) {
        const Point next = path.points.items[(i + 1) % path.points.count];
        const Point candidate = nearest_on_line(path.points.items[i], next, end);
        if (distance(candidate, end) < distance(nearest, end)) {
            nearest = candidate;
        }
    }
    return nearest;
}

void arrow_draw(Drawing *drawing, const EdgeLook *look, Path path, Point target) {
    Arena *arena = drawing->arena;
    const Point end = VEC_LAST(&path.points);
    const double length = fmax(distance(end, target), 0.01);
    const Point along = {(target.x - end.x) / length, (target.y - end.y) / length};
    const bool is_bar = look->tip == TIP_BAR;
    const double back = is_bar ? TIP_LENGTH / 2 : TIP_LENGTH;
    const double half = is_bar ? BAR_HALF_WIDTH : TIP_HALF_WIDTH;
    const Point base = between(target, end, back / length);
    const Point left = {base.x - along.y * half, base.y + along.x * half};
    const Point right = {base.x + along.y * half, base.y - along.x * half};
    if (length > back + 1) {
        path_line_to(arena, &path, base);
    }
    drawing_add_path(drawing, path, look->pen);

    const Pen pen = {.stroke = look->pen.stroke,
                     .fill = look->tip == TIP_HOLLOW ? WHITE : look->pen.stroke,
                     .width = is_bar ? 2 : 0.9};
    const Point apex = between(target, end, 1 / length);
    drawing_add_path(drawing,
                     is_bar ? POLYGON(arena, left, right) : POLYGON(arena, left, apex, right), pen);
}

void joint_draw(Drawing *drawing, const EdgeLook *look, Path path) {
    const double radius = 1.6;
    path.points.count = 4;
    drawing_add_path(drawing, path, look->pen);
    const Point at = VEC_LAST(&path.points);
    const Rect frame = {at.x - radius, at.y - radius, 2 * radius, 2 * radius};
    drawing_add_path(drawing, rounded_path(drawing->arena, frame, radius),
                     (Pen){.stroke = look->pen.stroke, .fill = look->pen.stroke, .width = 1});
}
