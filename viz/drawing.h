/* A drawing says exactly where everything goes: paths and lines of text, in points, with y
 * growing downwards. SVG, PNG, PDF and TeX are all written from it, so they look the same. */
#ifndef VIZ_DRAWING_H
#define VIZ_DRAWING_H

#include "base/text.h"
#include "base/vec.h"

typedef struct {
    double x, y;
} Point;

typedef struct {
    double x, y, width, height;
} Rect;

/* 0xRRGGBB */
typedef uint32_t Colour;
enum { NO_COLOUR = 0x1000000, WHITE = 0xFFFFFF };

typedef enum { DASH_NONE, DASH_DASHED, DASH_DOTTED } Dash;

typedef struct {
    Colour stroke, fill;
    double width;
    Dash dash;
} Pen;

typedef struct {
    double size;
    bool bold, italic;
    bool maths; /* the text is a causal term */
    Colour colour;
} Font;

/* Cubic Bézier segments: a start, then three points for each. A straight segment has its control
 * points at its ends. */
typedef struct {
    VEC(Point) points;
    bool closed;
} Path;

typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    const char *text; /* printable UTF-8 */
    Font font;
    Point at; /* on the baseline */
    Anchor anchor;
    double width; /* the room that it was given */
} Lettering;

/* Marks that belong together, for formats that can say so. */
typedef struct {
    const char *kind;     /* "node" */
    const char *id;       /* may be NULL */
    const char *tooltip;  /* a user's text; may be NULL */
    const char *rows;     /* as in FigureNode; may be NULL */
    uint32_t panel, step; /* NO_ID where they do not apply */
} MarkGroup;

typedef enum { MARK_PATH, MARK_LETTERING, MARK_GROUP, MARK_GROUP_END } MarkKind;

typedef struct {
    MarkKind kind;
    union {
        struct {
            Path path;
            Pen pen;
        };
        Lettering lettering;
        MarkGroup group;
    };
} Mark;

typedef struct {
    Arena *arena;
    double width, height;
    const char *title; /* a user's text, for a reader who cannot see the picture */
    VEC(Mark) marks;   /* from back to front */
} Drawing;

/* Empty unless the mark is lettering. */
static inline const char *mark_text(const Mark *mark) {
    return mark->kind == MARK_LETTERING ? mark->lettering.text : "";
}

void drawing_add_path(Drawing *drawing, Path path, Pen pen);
void drawing_add_lettering(Drawing *drawing, Lettering lettering);
void drawing_begin_group(Drawing *drawing, MarkGroup group);
void drawing_end_group(Drawing *drawing);

/* Shrinks all of it alike, and rounds its size to whole points. */
void drawing_scale(Drawing *drawing, double scale);

/* Starts an empty path at `point`, or else adds a straight segment. */
void path_line_to(Arena *arena, Path *path, Point point);

/* Whether the segment that starts at `points[0]` is straight. */
bool segment_is_straight(const Point *points);

typedef struct {
    char digits[32];
} Decimal;

/* With at most `places` decimals and no trailing zeroes, and with a point in every locale. */
Decimal decimal(double number, uint32_t places);

#endif
