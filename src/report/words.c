#include "report/words.h"

#include "base/utf8.h"

void count_write(Text *out, uint64_t count) {
    if (count < 1000) {
        text_put_number(out, (int64_t)count);
        return;
    }
    count_write(out, count / 1000);
    text_format(out, ",%03u", (unsigned)(count % 1000));
}

void counted_write(Text *out, uint64_t count, const char *noun) {
    count_write(out, count);
    text_format(out, " %s%s", noun, plural(count));
}

void abbreviation_write(Text *out, Slice words, size_t most) {
    if (utf8_prefix(words, most).length == words.length) {
        text_append(out, words);
        return;
    }
    text_append(out, utf8_prefix(words, most - 1));
    text_put(out, "…");
}
