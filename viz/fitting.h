/* Making and laying out a figure again and again, until it fits a page or a width. */
#ifndef VIZ_FITTING_H
#define VIZ_FITTING_H

#include "viz/drawing.h"
#include "viz/figure.h"

/* In points: the text of a page of A4 or Letter, less a few lines for a caption. */
static const double PRINTED_WIDTH = 500, PRINTED_HEIGHT = 620;

/* The first four are given, and the rest start as zero. */
typedef struct {
    FigureMaker *make;
    const void *source;
    Diagnostics *diagnostics;
    Style style;
    bool drops_rules;
    Figure *figure;
    Drawing drawing; /* its arena holds the figure too */
} Fitting;

/* `lays_out` may be false if only the figure is needed. */
Status fitting_draw(Fitting *attempt, Arena *arena, bool lays_out);

/* Reports what the user should know, and the picture itself does not say. */
void fitting_warn(const Fitting *attempt, Format format);

#endif
