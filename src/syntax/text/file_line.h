/* A place as the user types it: `encoding.lp:12`. The file may be named by its last components. */
#ifndef SYNTAX_TEXT_FILE_LINE_H
#define SYNTAX_TEXT_FILE_LINE_H

#include "syntax/text/source.h"

typedef struct {
    const char *option, *text; /* for messages */
    Slice file;
    uint32_t line;
} FileLine;

Status file_line_read(Diagnostics *diagnostics, const char *option, const char *text,
                      FileLine *place);

/* Whether the span is in a file of that name, and some of it on that line. */
bool file_line_meets(const FileLine *place, const Sources *sources, Span span);

/* It is an error unless the name fits just one of the program's files, or is the whole name of one.
 */
Status file_line_require_file(Diagnostics *diagnostics, const Sources *sources,
                              const FileLine *place);

#endif
