#include "report/words.h"

#include "base/utf8.h"

void abbreviation_write(Text *out, Slice words, size_t most) {
    if (utf8_prefix(words, most).length == words.length) {
        text_append(out, words);
        return;
    }
    text_append(out, utf8_prefix(words, most - 1));
    text_put(out, "…");
}
