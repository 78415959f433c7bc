/* A document as one HTML file that works offline. */
#ifndef VIZ_PAGE_PAGE_H
#define VIZ_PAGE_PAGE_H

#include "report/document.h"

/* `figure` is from figure_render_views, or empty. */
void page_write(Text *out, const Document *document, Slice figure);

/* For a document that has proofs to explore. `style` is for their pictures. */
Status explorer_write(Text *out, const Document *document, const Style *style,
                      Diagnostics *diagnostics);

#endif
