/* The writers of each format. Use them through figure_render. */
#ifndef VIZ_FORMATS_FORMATS_H
#define VIZ_FORMATS_FORMATS_H

#include "viz/drawing.h"
#include "viz/figure.h"

/* The graph itself, for a user who wants to change it and run `dot`. */
Status dot_write(Text *out, Arena *scratch, const Figure *figure, Diagnostics *diagnostics);

void svg_write(Text *out, const Drawing *drawing);

/* Whether a file that starts so was written by svg_write. */
bool svg_is_ours(const char *start);

/* A tikzpicture, for \input in a document that loads tikz. */
Status tikz_write(Text *out, const Drawing *drawing, Diagnostics *diagnostics);

/* `dpi` 0 is the default. If the picture is too large for it, a warning gives the one used. */
Status png_write(Text *out, const Drawing *drawing, uint32_t dpi, Diagnostics *diagnostics);

Status pdf_write(Text *out, const Drawing *drawing, Diagnostics *diagnostics);

/* Printable text, with entities for all that XML or Graphviz would take as markup. */
void xml_write(Text *out, const char *text);

#endif
