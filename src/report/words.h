/* Small pieces of wording that every report shares. */
#ifndef REPORT_WORDS_H
#define REPORT_WORDS_H

#include "base/counts.h"

/* At most `most` characters, of which the last is `…` if any were left out. */
void abbreviation_write(Text *out, Slice words, size_t most);

#endif
