/* A figure in a page, which a reader may unfold or print. */
#ifndef VIZ_PAGE_VIEWS_H
#define VIZ_PAGE_VIEWS_H

#include "viz/figure.h"

/* As a `<figure>` of HTML, with the SVG in a `<div class="fitted">`. If it has folds and
 * `may_open`, one with fewer follows as "opened". If it is too large to read on paper, one that
 * fits follows as "printed". The style's width is not read. */
Status figure_render_views(Text *out, FigureMaker *make, const void *source, const Style *style,
                           bool may_open, Diagnostics *diagnostics);

#endif
