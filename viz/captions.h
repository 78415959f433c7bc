/* The words of a document, around the graphs of a figure. */
#ifndef VIZ_CAPTIONS_H
#define VIZ_CAPTIONS_H

#include "report/document.h"
#include "viz/figure.h"

/* Its leads become the caption, its pictured rows lists, and its caveats notes. A bare figure
 * gets only the warnings, as notes, which are reported instead of drawn. */
void figure_add_captions(Figure *figure, const Document *document);

#endif
