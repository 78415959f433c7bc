/* figure_render: lays a figure out, and hands it to the writer of the format. */
#include "viz/figure.h"

#include "viz/formats/formats.h"
#include "viz/layout/page.h"

static Status render(Text *out, Arena *scratch, const Figure *figure, Format format,
                     Diagnostics *diagnostics) {
    if (format == FORMAT_DOT) {
        return dot_write(out, scratch, figure, diagnostics);
    }
    Drawing drawing;
    TRY(page_draw(scratch, figure, diagnostics, &drawing));
    switch (format) {
    case FORMAT_SVG:
        svg_write(out, &drawing);
        return STATUS_OK;
    case FORMAT_PNG:
        return png_write(out, &drawing, figure->style->dpi, diagnostics);
    case FORMAT_PDF:
        return pdf_write(out, &drawing, diagnostics);
    case FORMAT_TEX:
        return tikz_write(out, &drawing, diagnostics);
    default:
        return FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "a picture can be written as dot, svg, png, pdf or tex");
    }
}

Status figure_render(Text *out, const Figure *figure, Format format, Diagnostics *diagnostics) {
    guard_enter_stage(arena_guard(figure->arena), "drawing");
    if (figure->lacks_view) {
        diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                 "this answer has no such --view, and is drawn as a tree");
    }
    Arena *scratch = arena_new(figure->arena);
    const Status status = render(out, scratch, figure, format, diagnostics);
    arena_free(scratch);
    return status;
}
