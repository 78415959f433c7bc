/* Pieces of wording that reports and pictures share. */
#ifndef REPORT_PHRASES_H
#define REPORT_PHRASES_H

#include "base/counts.h"

/* `trains.lp:19`, for a sentence or a picture, which folders would crowd. */
const char *short_place_words(Arena *arena, const char *file, uint32_t line);

/* At most `most` characters, of which the last is `…` if any were left out. */
void abbreviation_write(Text *out, Slice words, size_t most);
const char *abbreviated(Arena *arena, const char *words, size_t most);

#endif
