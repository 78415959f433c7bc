/* PNG and PDF, from Graphviz's cairo renderer.
 *
 * The drawing becomes the background of a graph whose one invisible node gives the page its size.
 * A background is written in xdot, whose strings are counted, so text needs no escaping. */
#include "viz/formats/formats.h"

#include "viz/formats/fonts.h"
#include "viz/graphviz.h"

#include <math.h>

enum { POINTS_PER_INCH = 72, DEFAULT_DPI = 192 };

/* Cairo's limit on a side, less a little for rounding, and ours on the area: 400 MB in memory. */
static const double MOST_PIXELS_A_SIDE = 32760, MOST_PIXELS = 1e8;

/* Graphviz rounds the width of each letter to a pixel, and has dashes of one length. Drawing
 * larger, at a lower resolution, makes both finer. */
static const double ZOOM = 2;

typedef struct {
    Text text;
    double height;
    double font_factor;
} Xdot;

static void put_string(Xdot *xdot, const char *operation, const char *string) {
    text_format(&xdot->text, "%s %zu -%s ", operation, strlen(string), string);
}

static void put_colour(Xdot *xdot, char operation, Colour colour) {
    text_format(&xdot->text, "%c 7 -#%06x ", operation, colour);
}

static void put_length(Xdot *xdot, double length) {
    text_format(&xdot->text, "%s ", decimal(length * ZOOM, 2).digits);
}

static void put_point(Xdot *xdot, Point point) {
    put_length(xdot, point.x);
    put_length(xdot, xdot->height - point.y);
}

static void put_path(Xdot *xdot, const Path *path, Pen pen) {
    static const char *const DASHES[] = {
        [DASH_NONE] = "solid", [DASH_DASHED] = "dashed", [DASH_DOTTED] = "dotted"};
    Arena *arena = xdot->text.arena;
    put_string(xdot, "S", DASHES[pen.dash]);
    put_string(xdot, "S",
               string_format(arena, "setlinewidth(%s)", decimal(pen.width * ZOOM, 2).digits));
    put_colour(xdot, 'c', pen.stroke);
    if (pen.fill != NO_COLOUR) {
        put_colour(xdot, 'C', pen.fill);
    }
    /* A curve cannot be closed, so it runs on over its first segment, which joins that corner. */
    Path whole = {0};
    VEC_APPEND(arena, &whole.points, path->points.items, path->points.count);
    if (path->closed) {
        path_line_to(arena, &whole, path->points.items[0]);
        if (pen.dash == DASH_NONE) {
            VEC_APPEND(arena, &whole.points, path->points.items + 1, 3);
        }
    }
    text_format(&xdot->text, "%c %u ", pen.fill != NO_COLOUR ? 'b' : 'B', whole.points.count);
    VEC_EACH (const Point, point, &whole.points) {
        put_point(xdot, *point);
    }
}

static void put_lettering(Xdot *xdot, const Lettering *lettering) {
    static const char *const ALIGNMENTS[] = {
        [ANCHOR_START] = "-1 ", [ANCHOR_MIDDLE] = "0 ", [ANCHOR_END] = "1 "};
    const double size = lettering->font.size * xdot->font_factor;
    const double raised_by_graphviz = 0.2 * size;
    text_put(&xdot->text, "F ");
    put_length(xdot, size);
    put_string(xdot, "", font_name(lettering->font));
    put_colour(xdot, 'c', lettering->font.colour);
    text_put(&xdot->text, "T ");
    put_point(xdot, (Point){lettering->at.x, lettering->at.y + raised_by_graphviz});
    text_put(&xdot->text, ALIGNMENTS[lettering->anchor]);
    put_length(xdot, lettering->width);
    put_string(xdot, "", lettering->text);
}

static Status render(Text *out, const Drawing *drawing, const char *format, double dpi,
                     Diagnostics *diagnostics) {
    Xdot xdot = {.text = text_new(drawing->arena), .height = drawing->height};
    TRY(fonts_check(drawing, diagnostics, &xdot.font_factor));
    VEC_EACH (const Mark, mark, &drawing->marks) {
        if (mark->kind == MARK_PATH) {
            put_path(&xdot, &mark->path, mark->pen);
        } else if (mark->kind == MARK_LETTERING) {
            put_lettering(&xdot, &mark->lettering);
        }
    }
    Graph *graph = graphviz_graph(drawing->arena);
    graphviz_set(graph, "_background", text_string(&xdot.text));
    graphviz_set(graph, "pad", "0");
    graphviz_set(graph, "margin", "0");
    graphviz_set_number(graph, "dpi", dpi / ZOOM);
    struct Agnode_s *sheet = graphviz_node(graph, "sheet", 0);
    graphviz_set(sheet, "label", "");
    graphviz_set(sheet, "shape", "box");
    graphviz_set(sheet, "style", "invis");
    graphviz_set_number(sheet, "width", drawing->width * ZOOM / POINTS_PER_INCH);
    graphviz_set_number(sheet, "height", drawing->height * ZOOM / POINTS_PER_INCH);
    graphviz_set(sheet, "pos",
                 string_format(drawing->arena, "%s,%s",
                               decimal(drawing->width * ZOOM / 2, 1).digits,
                               decimal(drawing->height * ZOOM / 2, 1).digits));
    /* No other engine prepares the text of a background, and rendering would then crash. */
    TRY(graphviz_lay_out(graph, "nop", diagnostics));
    return graphviz_render(out, graph, format, diagnostics);
}

Status png_write(Text *out, const Drawing *drawing, uint32_t dpi, Diagnostics *diagnostics) {
    const double wanted = dpi > 0 ? dpi : DEFAULT_DPI;
    const double most_per_point = fmin(MOST_PIXELS_A_SIDE / fmax(drawing->width, drawing->height),
                                       sqrt(MOST_PIXELS / (drawing->width * drawing->height)));
    const double used = fmin(wanted, fmax(1, floor(most_per_point * POINTS_PER_INCH)));
    if (used < wanted) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "the picture is too large for a PNG at %.0f dpi, so it is drawn at %.0f dpi; "
                 "an SVG or a PDF keeps its size, and a lower --max-nodes makes it smaller",
                 wanted, used);
    }
    return render(out, drawing, "png:cairo", used, diagnostics);
}

/* Cairo stamps a PDF with the time. Spaces in its place keep the file's offsets right. */
static void erase_date(Text *pdf) {
    static const char KEY[] = "/CreationDate (";
    for (size_t at = pdf->length; at-- > 0;) {
        const Slice rest = {pdf->bytes + at, pdf->length - at};
        const char *end =
            slice_starts_with(rest, KEY) ? memchr(rest.bytes, ')', rest.length) : NULL;
        if (end != NULL) {
            memset(pdf->bytes + at, ' ', (size_t)(end - rest.bytes) + 1);
            return;
        }
    }
}

Status pdf_write(Text *out, const Drawing *drawing, Diagnostics *diagnostics) {
    Text pdf = text_new(drawing->arena);
    TRY(render(&pdf, drawing, "pdf:cairo", POINTS_PER_INCH, diagnostics));
    erase_date(&pdf);
    text_append(out, text_slice(&pdf));
    return STATUS_OK;
}
