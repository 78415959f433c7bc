/* Pieces of wording that reports and pictures share. */
#ifndef REPORT_PHRASES_H
#define REPORT_PHRASES_H

#include "base/counts.h"
#include "base/symbol.h"

/* What stands for `$key` in a template about `subject`, or NULL if it has no such thing. */
typedef const char *Filler(Arena *arena, const void *subject, char key);

/* The template, with each `$k` filled in. Of `[one|another]` the first alternative is taken in
 * which nothing is lacking, or else none; brackets do not nest. NULL if anything else is lacking.
 */
const char *template_words(Arena *arena, const char *template, Filler *filler, const void *subject);

/* At most `most` characters, of which the last is `…` if any were left out. */
void abbreviation_write(Text *out, Slice words, size_t most);
const char *abbreviated(Arena *arena, const char *words, size_t most);

#endif
