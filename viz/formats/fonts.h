/* The fonts of this machine, which only PNG and PDF depend on. */
#ifndef VIZ_FORMATS_FONTS_H
#define VIZ_FORMATS_FONTS_H

#include "base/diagnostic.h"
#include "viz/drawing.h"

/* As Graphviz names it. */
const char *font_name(Font font);

/* Gives the factor for each size of type that makes it fit the room it was given: 1, unless a
 * wider font stands in for Helvetica. Warns if the drawing has a character that no font has. */
Status fonts_check(const Drawing *drawing, Diagnostics *diagnostics, double *factor);

#endif
