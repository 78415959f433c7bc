#include "viz/page/views.h"

#include "viz/fitting.h"
#include "viz/formats/formats.h"
#include "viz/layout/look.h"

/* Of a figure whose folds the reader has opened. More take seconds to lay out. */
enum { OPENED_ROOM = 150 };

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
    TRY(fitting_draw(&opened, arena, true));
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
    TRY(fitting_draw(&printed, arena, true));
    write_view(out, "printed", &printed.drawing);
    return STATUS_OK;
}

static Status write_views(Text *out, Arena *arena, Fitting asked, bool may_open) {
    asked.style.width = 0;
    Fitting fitted = asked;
    TRY(fitting_draw(&fitted, arena, true));
    fitting_warn(&fitted, FORMAT_SVG);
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
