/* The width of text, known without loading a font.
 *
 * Pictures are set in Helvetica, or in Arial or Liberation Sans, which have the same widths. Asking
 * the machine's fonts would be slower, and would make a picture depend on where it was drawn. */
#ifndef VIZ_LAYOUT_METRICS_H
#define VIZ_LAYOUT_METRICS_H

#include "viz/drawing.h"

/* In points. Exact for ASCII; for other scripts an estimate that errs on the wide side. */
double character_width(uint32_t code_point, Font font);
double text_width(Slice text, Font font);

#endif
