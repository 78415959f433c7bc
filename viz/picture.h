/* Pictures of an explanation. */
#ifndef VIZ_PICTURE_H
#define VIZ_PICTURE_H

#include "analysis/explanation.h"
#include "report/style.h"

/* Draws `style->view` as DOT, SVG, PNG, PDF or TeX. */
Status picture_of_explanation(Text *out, const Explanation *explanation, const Style *style,
                              Format format, Diagnostics *diagnostics);

#endif
