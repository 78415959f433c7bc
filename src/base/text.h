/* Borrowed strings, and a buffer that either grows or streams. */
#ifndef BASE_TEXT_H
#define BASE_TEXT_H

#include "base/arena.h"

#include <stdarg.h>
#include <string.h>

/* Bytes that someone else owns. Not terminated. */
typedef struct {
    const char *bytes;
    size_t length;
} Slice;

/* The arguments for "%.*s". */
#define SLICE_ARGS(slice) (int)(slice).length, (slice).bytes

static inline Slice slice_of(const char *string) {
    return (Slice){.bytes = string, .length = strlen(string)};
}

bool slice_equal(Slice left, Slice right);
int slice_compare(Slice left, Slice right);
bool slice_starts_with(Slice slice, const char *prefix);

/* A terminated copy. */
char *slice_copy(Arena *arena, Slice slice);

/* Takes a full buffer. It keeps any failure to itself, for its owner to report at the end. */
typedef void TextSink(void *sink, Slice bytes);

typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
    TextSink *drain; /* NULL: the text stays in memory */
    void *sink;
} Text;

static inline Text text_new(Arena *arena) {
    return (Text){.arena = arena};
}

/* A text that hands its bytes to `drain` as it fills. End it with text_flush. */
Text text_new_stream(Arena *arena, TextSink *drain, void *sink);
void text_flush(Text *text);

/* Makes room for `extra` bytes and a terminator. */
void text_make_room(Text *text, size_t extra);

static inline void text_append(Text *text, Slice slice) {
    if (text->bytes == NULL || text->length + slice.length >= text->capacity) {
        text_make_room(text, slice.length);
    }
    if (slice.length > 0) {
        memcpy(text->bytes + text->length, slice.bytes, slice.length);
        text->length += slice.length;
    }
}

static inline void text_put(Text *text, const char *string) {
    text_append(text, slice_of(string));
}

static inline void text_put_char(Text *text, char byte) {
    text_append(text, (Slice){.bytes = &byte, .length = 1});
}

void text_put_number(Text *text, int64_t number);
void text_repeat(Text *text, const char *string, size_t times);
void text_format(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
void text_format_list(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

/* The contents, valid until the text next changes. */
const char *text_string(Text *text) __attribute__((returns_nonnull));
Slice text_slice(Text *text);

static inline void text_clear(Text *text) {
    text->length = 0;
}

char *string_format(Arena *arena, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* The "s" of "2 rules". */
static inline const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}

#endif
