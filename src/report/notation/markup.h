/* A user's text within Markdown and HTML, where it must stay text. All of it stays on one line. */
#ifndef REPORT_NOTATION_MARKUP_H
#define REPORT_NOTATION_MARKUP_H

#include "base/text.h"

/* A code span. */
void markdown_code(Text *out, const char *code);

/* A fenced block of whole lines. */
void markdown_listing(Text *out, const char *lines);

/* Prose, for anywhere but the start of a line. */
void markdown_prose(Text *out, const char *words);

/* A file's path as a relative URL. */
void url_write_path(Text *out, const char *path);

/* A `data:` URL. */
void url_write_data(Text *out, const char *media_type, Slice bytes);

/* For an element's content. */
void html_text(Text *out, const char *words);

/* ` name="value"` */
void html_attribute(Text *out, const char *name, const char *value);

#endif
