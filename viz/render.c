/* Lays a figure out, and hands it to the writer of the format. */
#include "viz/figure.h"
#include "viz/formats/formats.h"
#include "viz/layout/page.h"

#include <math.h>

/* In points, either way up. Scaled to A4, type keeps two thirds of its size. */
static const double SHEET_SHORT_SIDE = 800, SHEET_LONG_SIDE = 1150;

/* More nodes than this never fit a sheet. */
enum { FIRST_ROOM = 60 };

static Status write_figure(Text *out, const Figure *figure, const Drawing *drawing, Format format,
                           Diagnostics *diagnostics) {
    if (figure->lacks_view) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "this answer has no such --view, and is drawn as a tree");
    }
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

static double excess_of(const Drawing *drawing) {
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

/* A graph that is too wide is tried on its side before more of it is folded. If no folding is
 * enough, it starts again with only the atoms in its nodes. */
static Status fit(Fitting *attempt, Arena *arena, Direction first, bool may_turn) {
    const Drawing *drawing = &attempt->drawing;
    double excess = 0;
    attempt->style.room = FIRST_ROOM;
    do {
        TRY(attempt_with(attempt, arena, first, true));
        excess = excess_of(drawing);
        if (may_turn && excess > 1 && drawing->width > drawing->height) {
            TRY(attempt_with(attempt, arena, DIRECTION_RIGHT, true));
            excess = fmin(excess, excess_of(drawing));
        }
    } while (style_shrink(&attempt->style, excess));
    if (excess <= 1 || attempt->style.detail != DETAIL_FULL) {
        return STATUS_OK;
    }
    attempt->style.detail = DETAIL_ATOMS;
    attempt->drops_rules = true;
    return fit(attempt, arena, first, may_turn);
}

Status figure_render(Text *out, FigureMaker *make, const void *source, const Style *style,
                     Format format, Diagnostics *diagnostics) {
    guard_enter_stage(arena_guard(out->arena), "drawing");
    Arena *scratch = arena_new(out->arena);
    Fitting attempt = {make, source, diagnostics, .style = *style};
    const bool may_turn = style->direction == DIRECTION_ANY;
    const Direction first = may_turn ? DIRECTION_DOWN : style->direction;
    Status status = style_fits_page(style)
                        ? fit(&attempt, scratch, first, may_turn)
                        : attempt_with(&attempt, scratch, first, format != FORMAT_DOT);
    if (status == STATUS_OK) {
        status = write_figure(out, attempt.figure, &attempt.drawing, format, diagnostics);
    }
    arena_free(scratch);
    return status;
}
