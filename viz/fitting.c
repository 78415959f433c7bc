#include "viz/fitting.h"

#include "viz/layout/page.h"
#include "viz/layout/panel_graph.h"

#include <math.h>

/* In points, either way up. Scaled to A4, type keeps two thirds of its size. */
static const double SHEET_SHORT_SIDE = 800, SHEET_LONG_SIDE = 1150;

static const double MILLIMETRES_PER_POINT = 25.4 / 72;

/* More nodes than this never fit a sheet. */
enum { FIRST_ROOM = 60 };

static double tallest(const Style *style) {
    return fmax(PRINTED_HEIGHT, style->width);
}

static double excess_of(const Drawing *drawing, const Style *style) {
    if (style->width > 0) {
        return fmax(drawing->width / style->width, drawing->height / tallest(style));
    }
    return fmax(fmin(drawing->width, drawing->height) / SHEET_SHORT_SIDE,
                fmax(drawing->width, drawing->height) / SHEET_LONG_SIDE);
}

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
Status fitting_draw(Fitting *attempt, Arena *arena, bool lays_out) {
    const Style *style = &attempt->style;
    const bool is_free = style->direction == DIRECTION_ANY;
    const Direction first = is_free ? DIRECTION_DOWN : style->direction;
    guard_enter_stage(arena_guard(arena), "drawing");
    return style_fits_page(style) ? fit(attempt, arena, first, is_free && style->width == 0)
                                  : attempt_with(attempt, arena, first, lays_out);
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

void fitting_warn(const Fitting *attempt, Format format) {
    const Figure *figure = attempt->figure;
    Diagnostics *diagnostics = attempt->diagnostics;
    const Style *style = figure->style;
    if (figure->lacks_view) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "this answer has no such --view, and is drawn as a tree");
    }
    if (style->is_bare && figure->panels.count == 0) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "this answer has no graph, so the bare picture is empty");
    }
    for (uint32_t i = 0; style->is_bare && i < figure->notes.count; i++) {
        diagnose(diagnostics, SEVERITY_NOTE, NOWHERE, "the bare picture does not say: %s",
                 figure->notes.items[i].text);
    }
    if (style->width > 0 && format == FORMAT_DOT) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "DOT has no layout, so it is folded for --width but may not fit it");
    } else if (style->width > 0) {
        warn_of_size(style, &attempt->drawing, diagnostics);
    }
}
