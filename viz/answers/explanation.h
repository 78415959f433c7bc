/* Pictures of an explanation. */
#ifndef VIZ_ANSWERS_EXPLANATION_H
#define VIZ_ANSWERS_EXPLANATION_H

#include "analysis/explanation.h"
#include "viz/figure.h"

/* `style->view` of it: a panel for each cause in turn, or for each atom in the merged view. */
Figure *figure_of_explanation(Arena *arena, const Explanation *explanation, const Style *style);

/* Draws `style->view` as DOT, SVG, PNG, PDF or TeX. */
Status picture_of_explanation(Text *out, const Explanation *explanation, const Style *style,
                              Format format, Diagnostics *diagnostics);

#endif
