/* Text as editors save it, turned into UTF-8 with "\n" line ends. */
#ifndef SYNTAX_TEXT_ENCODING_H
#define SYNTAX_TEXT_ENCODING_H

#include "base/text.h"

/* Decodes `text`, which it may replace with a new one from the same arena. Returns NULL, or the
 * reason why the bytes are not text. */
const char *encoding_normalise(Text *text);

#endif
