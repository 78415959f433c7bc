/* A finished document as text, Markdown or LaTeX, and as the elements of a page. */
#ifndef REPORT_FORMATS_FORMATS_H
#define REPORT_FORMATS_FORMATS_H

#include "report/document.h"

void document_write_text(Text *out, const Document *document);

size_t document_text_lines(const Document *document);

/* `figure_url` is written as it is; NULL if there is no picture. */
void document_write_markdown(Text *out, const Document *document, const char *figure_url);

void document_write_latex(Text *out, const Document *document, Diagnostics *diagnostics);

/* The blocks of one document, which a page may put in several places. */
typedef struct HtmlWriter HtmlWriter;

HtmlWriter *html_writer_new(Text *out, const Document *document);
void html_write_blocks(HtmlWriter *writer, DocumentBlock *const *blocks, uint32_t count);

#endif
