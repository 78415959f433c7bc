/* Small pieces of wording that every report shares. */
#ifndef REPORT_WORDS_H
#define REPORT_WORDS_H

#include "base/text.h"

/* `19,980` */
void count_write(Text *out, uint64_t count);

/* `19,980 steps`, `1 step` */
void counted_write(Text *out, uint64_t count, const char *noun);

/* At most `most` characters, of which the last is `…` if any were left out. */
void abbreviation_write(Text *out, Slice words, size_t most);

#endif
