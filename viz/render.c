/* Lays a figure out, and hands it to the writer of the format. */
#include "viz/figure.h"
#include "viz/formats/formats.h"
#include "viz/layout/look.h"
#include "viz/layout/page.h"
#include "viz/layout/panel_graph.h"

#include <math.h>

/* In points, either way up. Scaled to A4, type keeps two thirds of its size. */
static const double SHEET_SHORT_SIDE = 800, SHEET_LONG_SIDE = 1150;

/* In points: the text of a page of A4 or Letter, less a few lines for a caption. */
static const double PRINTED_WIDTH = 500, PRINTED_HEIGHT = 620;

static const double MILLIMETRES_PER_POINT = 25.4 / 72;

/* More nodes than this never fit a sheet. */
enum { FIRST_ROOM = 60 };

/* Of a figure whose folds the reader has opened. More take seconds to lay out. */
enum { OPENED_ROOM = 150 };

static double tallest(const Style *style) {
    return fmax(PRINTED_HEIGHT, style->width);
}

static void warn_of_size(const Style *style, const Drawing *drawing, Diagnostics *diagnostics) {
    if (drawing->width > style->width) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "the picture does not fit --width: with type of 7 points it needs %.0fmm; try %s",
                 ceil(drawing->width * MILLIMETRES_PER_POINT),
                 !direction_is_vertical(style->direction) ? "--direction down"
                 : style_fits_page(style)                 ? "a greater width"
                                                          : "a lower --max-nodes");
    } else if (drawing->height > tallest(style)) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "at this --width the picture is %.0fmm high, which may not fit a page",
                 ceil(drawing->height * MILLIMETRES_PER_POINT));
    }
}

/* What the user should know, and the picture itself does not say. */
static void warn(const Figure *figure, const Drawing *drawing, Format format,
                 Diagnostics *diagnostics) {
    const Style *style = figure->style;
    if (figure->lacks_view) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "this answer has no such --view, and is drawn as a tree");
    }
    for (uint32_t i = 0; style->is_bare && i < figure->notes.count; i++) {
        diagnose(diagnostics, SEVERITY_NOTE, NOWHERE, "the bare picture does not say: %s",
                 figure->notes.items[i].text);
    }
    if (style->width > 0 && format == FORMAT_DOT) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "DOT has no layout, so it is folded for --width but may not fit it");
    } else if (style->width > 0) {
        warn_of_size(style, drawing, diagnostics);
    }
}

static Status write_figure(Text *out, const Figure *figure, const Drawing *drawing, Format format,
                           Diagnostics *diagnostics) {
    switch (format) {
    case FORMAT_DOT:
        return dot_write(out, drawing->arena, figure, diagnostics);
    case FORMAT_SVG:
        svg_write(out, drawing);
        return STATUS_OK;
    case FORMAT_PNG:
        return png_write(out, drawing, figure->style->dpi, diagnostics);
    case FORMAT_PDF:
        return pdf_write(out, drawing, diagnostics);
    case FORMAT_TEX:
        return tikz_write(out, drawing, diagnostics);
    default:
        return FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "a picture can be written as dot, svg, png, pdf or tex");
    }
}

static double excess_of(const Drawing *drawing, const Style *style) {
    if (style->width > 0) {
        return fmax(drawing->width / style->width, drawing->height / tallest(style));
    }
    return fmax(fmin(drawing->width, drawing->height) / SHEET_SHORT_SIDE,
                fmax(drawing->width, drawing->height) / SHEET_LONG_SIDE);
}

typedef struct {
    FigureMaker *make;
    const void *source;
    Diagnostics *diagnostics;
    Style style;
    bool drops_rules;
    Figure *figure;
    Drawing drawing; /* its arena holds the figure too */
} Fitting;

static Status attempt_with(Fitting *attempt, Arena *arena, Direction direction, bool lays_out) {
    arena_free(attempt->drawing.arena);
    attempt->drawing = (Drawing){.arena = arena_new(arena)};
    attempt->style.direction = direction;
    attempt->figure = attempt->make(attempt->drawing.arena, &attempt->style, attempt->source);
    if (attempt->drops_rules) {
        figure_add_note(attempt->figure, "There is no room for the rules; --unfold shows them.");
    }
    return lays_out ? page_draw(attempt->drawing.arena, attempt->figure, attempt->diagnostics,
                                &attempt->drawing)
                    : STATUS_OK;
}

/* A column holds few nodes, so each counts: this looks for the most room that fits, between the
 * attempt's, which does, and `too_much`. */
static Status fill(Fitting *attempt, Arena *arena, uint32_t too_much) {
    Style *style = &attempt->style;
    uint32_t fitting = style->room;
    while (fitting + 1 < too_much || style->room != fitting) {
        style->room = (fitting + too_much) / 2;
        TRY(attempt_with(attempt, arena, style->direction, true));
        if (style->room > fitting && excess_of(&attempt->drawing, style) > 1) {
            too_much = style->room;
        } else {
            fitting = style->room;
        }
    }
    return STATUS_OK;
}

/* A graph that is too wide is tried on its side before more of it is folded. If no folding is
 * enough, it starts again with only the atoms in its nodes. */
static Status fit(Fitting *attempt, Arena *arena, Direction first, bool may_turn) {
    const Drawing *drawing = &attempt->drawing;
    double excess = 0;
    uint32_t too_much = attempt->style.room = FIRST_ROOM;
    do {
        TRY(attempt_with(attempt, arena, first, true));
        excess = excess_of(drawing, &attempt->style);
        if (may_turn && excess > 1 && drawing->width > drawing->height) {
            TRY(attempt_with(attempt, arena, DIRECTION_RIGHT, true));
            excess = fmin(excess, excess_of(drawing, &attempt->style));
        }
        too_much = excess > 1 ? attempt->style.room : too_much;
    } while (style_shrink(&attempt->style, excess));
    if (excess <= 1 && attempt->style.width > 0) {
        return fill(attempt, arena, too_much);
    }
    if (excess <= 1 || attempt->style.detail != DETAIL_FULL) {
        return STATUS_OK;
    }
    attempt->style.detail = DETAIL_ATOMS;
    attempt->drops_rules = true;
    return fit(attempt, arena, first, may_turn);
}

/* In a given width, a graph is stacked rather than turned. */
static Status draw(Fitting *attempt, Arena *arena, bool lays_out) {
    const Style *style = &attempt->style;
    const bool is_free = style->direction == DIRECTION_ANY;
    const Direction first = is_free ? DIRECTION_DOWN : style->direction;
    guard_enter_stage(arena_guard(arena), "drawing");
    return style_fits_page(style) ? fit(attempt, arena, first, is_free && style->width == 0)
                                  : attempt_with(attempt, arena, first, lays_out);
}

Status figure_render(Text *out, FigureMaker *make, const void *source, const Style *style,
                     Format format, Diagnostics *diagnostics) {
    Arena *scratch = arena_new(out->arena);
    Fitting attempt = {make, source, diagnostics, .style = *style};
    Status status = draw(&attempt, scratch, format != FORMAT_DOT);
    if (status == STATUS_OK) {
        warn(attempt.figure, &attempt.drawing, format, diagnostics);
        status = write_figure(out, attempt.figure, &attempt.drawing, format, diagnostics);
    }
    arena_free(scratch);
    return status;
}

static uint32_t count_nodes(const Figure *figure, bool only_folds) {
    uint32_t count = 0;
    VEC_EACH (Panel *const, panel, &figure->panels) {
        VEC_EACH (const FigureNode, node, &(*panel)->nodes) {
            count += !only_folds || node->role == NODE_FOLD;
        }
    }
    return count;
}

static void write_view(Text *out, const char *name, const Drawing *drawing) {
    text_format(out, "<div class=\"%s\">", name);
    svg_write(out, drawing);
    text_put(out, "</div>\n");
}

/* Unless it would show no more than the fitted one. */
static Status write_opened(Text *out, Arena *arena, Fitting opened, const Fitting *fitted) {
    opened.style.unfold = true;
    opened.style.max_nodes = OPENED_ROOM;
    opened.style.depth = opened.style.hidden.count = 0;
    TRY(draw(&opened, arena, true));
    if (count_nodes(opened.figure, false) > count_nodes(fitted->figure, false)) {
        write_view(out, "opened", &opened.drawing);
    }
    return STATUS_OK;
}

static Status write_printed(Text *out, Arena *arena, Fitting printed) {
    printed.style.width = PRINTED_WIDTH;
    printed.style.direction = DIRECTION_DOWN;
    printed.style.unfold = false;
    printed.style.max_nodes = printed.style.depth = 0;
    TRY(draw(&printed, arena, true));
    write_view(out, "printed", &printed.drawing);
    return STATUS_OK;
}

static Status write_views(Text *out, Arena *arena, Fitting asked, bool may_open) {
    asked.style.width = 0;
    Fitting fitted = asked;
    TRY(draw(&fitted, arena, true));
    warn(fitted.figure, &fitted.drawing, FORMAT_SVG, fitted.diagnostics);
    text_put(out, "<figure>");
    write_view(out, "fitted", &fitted.drawing);
    if (may_open && !asked.style.unfold && count_nodes(fitted.figure, true) > 0) {
        TRY(write_opened(out, arena, asked, &fitted));
    }
    if (fitted.drawing.width * USUAL_SCALE > PRINTED_WIDTH ||
        fitted.drawing.height * USUAL_SCALE > PRINTED_HEIGHT) {
        TRY(write_printed(out, arena, asked));
    }
    text_put(out, "</figure>\n");
    return STATUS_OK;
}

Status figure_render_views(Text *out, FigureMaker *make, const void *source, const Style *style,
                           bool may_open, Diagnostics *diagnostics) {
    Arena *scratch = arena_new(out->arena);
    const Status status =
        write_views(out, scratch, (Fitting){make, source, diagnostics, .style = *style}, may_open);
    arena_free(scratch);
    return status;
}
