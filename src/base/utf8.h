/* Reading and writing UTF-8, and making a user's text safe to show. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include "base/text.h"

enum { UTF8_INVALID = 0x110000, UTF8_REPLACEMENT = 0xFFFD };

/* Takes one code point off a non-empty slice. A malformed sequence loses one byte and gives
 * UTF8_INVALID. */
uint32_t utf8_take(Slice *rest);

void utf8_put(Text *text, uint32_t code_point);

/* The number of code points. */
size_t utf8_length(Slice slice);

/* The first `count` code points, or all if there are fewer. */
Slice utf8_prefix(Slice slice, size_t count);

/* Whether it has no look of its own, and can change how the text around it is shown: a control
 * character, a direction override, or the like. */
bool utf8_is_hidden(uint32_t code_point);

/* Appends `slice` on one line: tabs and line feeds become spaces; other hidden characters and
 * malformed bytes become U+FFFD. Code points are replaced one for one. */
void utf8_put_printable(Text *text, Slice slice);

/* The same, but it keeps tabs and line feeds. */
void utf8_put_printable_lines(Text *text, Slice slice);

#endif
