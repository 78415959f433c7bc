/* Text as editors save it, turned into UTF-8 with "\n" line ends, and back. */
#ifndef SYNTAX_TEXT_ENCODING_H
#define SYNTAX_TEXT_ENCODING_H

#include "base/text.h"

/* Decodes `text`, which it may replace with a new one from the same arena. Returns NULL, or the
 * reason why the bytes are not text. */
const char *encoding_normalise(Text *text);

/* Whether it is ASCII with "\n" line ends, which decoding leaves as it is. */
bool encoding_is_plain(Slice bytes);

/* Leads from a decoded text back to the bytes that were saved. It borrows both. */
typedef struct Recoder Recoder;

Recoder *recoder_new(Arena *arena, Slice saved, Slice decoded);

/* Where the character at `offset` of the decoded text was saved. Offsets must not fall. */
uint32_t recoder_offset(Recoder *recoder, uint32_t offset);

/* In the file's encoding, with the ending of the line that recoder_offset has reached. */
Slice recoder_encode(const Recoder *recoder, Slice text);

#endif
