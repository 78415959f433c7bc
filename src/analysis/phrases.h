/* Pieces of wording that analyses, reports and pictures share. */
#ifndef ANALYSIS_PHRASES_H
#define ANALYSIS_PHRASES_H

#include "base/text.h"

/* What goes before item `index` in "a, b and c". */
static inline const char *list_separator(uint64_t index, uint64_t count) {
    return index == 0 ? "" : index + 1 < count ? ", " : " and ";
}

/* `trains.lp:19`, for a sentence or a picture, which folders would crowd. */
const char *short_place_words(Arena *arena, const char *file, uint32_t line);

/* At most `most` characters, of which the last is `…` if any were left out. */
void abbreviation_write(Text *out, Slice words, size_t most);
const char *abbreviated(Arena *arena, const char *words, size_t most);

#endif
