/* Reports that hold both words and a picture. */
#ifndef VIZ_DOCUMENT_H
#define VIZ_DOCUMENT_H

#include "analysis/explanation.h"
#include "report/style.h"

/* One page that works offline. */
Status html_of_explanation(Text *out, const Explanation *explanation, const Style *style,
                           Diagnostics *diagnostics);

/* `figure_path` names an SVG that the caller writes beside the report; NULL embeds the figure. */
Status markdown_of_explanation(Text *out, const Explanation *explanation, const Style *style,
                               const char *figure_path, Diagnostics *diagnostics);

#endif
