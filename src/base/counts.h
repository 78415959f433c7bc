/* Counts, as people read them. */
#ifndef BASE_COUNTS_H
#define BASE_COUNTS_H

#include "base/text.h"

/* `19,980` */
void count_write(Text *out, uint64_t count);
const char *count_words(Arena *arena, uint64_t count);

/* `19,980 steps`, `1 step` */
void counted_write(Text *out, uint64_t count, const char *noun);
const char *counted_words(Arena *arena, uint64_t count, const char *noun);

/* What goes before item `index` in "a, b and c". */
static inline const char *list_separator(uint64_t index, uint64_t count) {
    return index == 0 ? "" : index + 1 < count ? ", " : " and ";
}

#endif
