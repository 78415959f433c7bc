/* Lays a figure out, and hands it to the writer of the format. */
#include "viz/fitting.h"
#include "viz/formats/formats.h"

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

Status figure_render(Text *out, FigureMaker *make, const void *source, const Style *style,
                     Format format, Diagnostics *diagnostics) {
    Arena *scratch = arena_new(out->arena);
    Fitting attempt = {make, source, diagnostics, .style = *style};
    Status status = fitting_draw(&attempt, scratch, format != FORMAT_DOT);
    if (status == STATUS_OK) {
        fitting_warn(&attempt, format);
        status = write_figure(out, attempt.figure, &attempt.drawing, format, diagnostics);
    }
    arena_free(scratch);
    return status;
}
