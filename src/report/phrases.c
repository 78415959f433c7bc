#include "report/phrases.h"

#include "base/utf8.h"

/* Up to the next bracket or bar, where it leaves `template`. False if something is lacking. */
static bool fill_stretch(Text *out, const char **template, Filler *filler, const void *subject) {
    const char *end = *template + strcspn(*template, "[|]");
    const char *next = *template;
    for (*template = end; next < end; next += *next == '$' ? 2 : 1) {
        if (*next != '$') {
            text_put_char(out, *next);
            continue;
        }
        const char *words = filler(out->arena, subject, next[1]);
        if (words == NULL) {
            return false;
        }
        text_put(out, words);
    }
    return true;
}

const char *template_words(Arena *arena, const char *template, Filler *filler,
                           const void *subject) {
    Text out = text_new(arena);
    for (char before = ']'; before != '\0'; before = *template ++) {
        const size_t start = out.length;
        if (fill_stretch(&out, &template, filler, subject)) {
            template += before == ']' ? 0 : strcspn(template, "]");
        } else if (before == ']') {
            return NULL;
        } else {
            out.length = start;
        }
    }
    return text_string(&out);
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
