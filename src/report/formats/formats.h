/* A finished document as text, as Markdown, and as the elements of a page. */
#ifndef REPORT_FORMATS_FORMATS_H
#define REPORT_FORMATS_FORMATS_H

#include "report/document.h"

void document_write_text(Text *out, const Document *document);

size_t document_text_lines(const Document *document);

/* `figure_url` is written as it is; NULL if there is no picture. */
void document_write_markdown(Text *out, const Document *document, const char *figure_url);

void block_write_html(Text *out, const DocumentBlock *block);

#endif
