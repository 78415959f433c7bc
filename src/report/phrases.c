#include "report/phrases.h"

#include "base/utf8.h"

const char *short_place_words(Arena *arena, const char *file, uint32_t line) {
    const char *slash = strrchr(file, '/');
    return string_format(arena, "%s:%u", slash != NULL ? slash + 1 : file, line);
}

void abbreviation_write(Text *out, Slice words, size_t most) {
    if (utf8_prefix(words, most).length == words.length) {
        text_append(out, words);
        return;
    }
    text_append(out, utf8_prefix(words, most - 1));
    text_put(out, "…");
}

const char *abbreviated(Arena *arena, const char *words, size_t most) {
    Text text = text_new(arena);
    abbreviation_write(&text, slice_of(words), most);
    return text_string(&text);
}
