/* Writing for a terminal: colours, and a user's text made harmless. */
#ifndef REPORT_NOTATION_INK_H
#define REPORT_NOTATION_INK_H

#include "report/style.h"

/* Named by use. No report relies on colour alone. */
typedef enum {
    INK_PLAIN,
    INK_STRONG,     /* headings, and the atom that was asked about */
    INK_FAINT,      /* branches, places and asides */
    INK_LABEL,      /* labels and values */
    INK_SOURCE,     /* facts */
    INK_CHOICE,     /* what the solver or the user chose */
    INK_ASSUMPTION, /* what is absent, and conditions */
    INK_WARNING,    /* findings, and whatever is partial or approximate */
    INK_FAILURE,    /* what blocks or conflicts */
} Ink;

/* Both write nothing unless the style has colour. They do not nest. */
void ink_begin(Text *out, const Style *style, Ink ink);
void ink_end(Text *out, const Style *style, Ink ink);

/* On one line, with control characters replaced. All of a user's text goes through these. */
void ink_write(Text *out, const Style *style, Ink ink, const char *words);
void ink_symbol(Text *out, const Style *style, Ink ink, const Symbols *symbols, Symbol symbol);

#endif
