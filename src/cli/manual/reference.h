/* The reference to the command line, apart from its markup. */
#ifndef CLI_MANUAL_REFERENCE_H
#define CLI_MANUAL_REFERENCE_H

#include "base/text.h"

/* In `words`, backquotes mark code. */
typedef struct {
    void (*section)(Text *out, const char *title);
    void (*subsection)(Text *out, const char *title);
    void (*paragraph)(Text *out, const char *words);
    void (*code)(Text *out, const char *line);
    void (*begin_list)(Text *out, const char *heading); /* may be NULL */
    void (*item)(Text *out, const char *name, const char *words);
} Markup;

void reference_write(Text *out, const Markup *markup);

#endif
