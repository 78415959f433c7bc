#include "base/counts.h"

void count_write(Text *out, uint64_t count) {
    if (count < 1000) {
        text_put_number(out, (int64_t)count);
        return;
    }
    count_write(out, count / 1000);
    text_format(out, ",%03u", (unsigned)(count % 1000));
}

const char *count_words(Arena *arena, uint64_t count) {
    Text words = text_new(arena);
    count_write(&words, count);
    return text_string(&words);
}

void counted_write(Text *out, uint64_t count, const char *noun) {
    count_write(out, count);
    text_format(out, " %s%s", noun, plural(count));
}

const char *counted_words(Arena *arena, uint64_t count, const char *noun) {
    Text words = text_new(arena);
    counted_write(&words, count, noun);
    return text_string(&words);
}
