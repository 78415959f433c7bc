#include "base/text.h"

#include "base/vec.h"

#include <stdio.h>

enum { FIRST_CAPACITY = 64, STREAM_CAPACITY = 1 << 16 };

bool slice_equal(Slice left, Slice right) {
    return left.length == right.length && slice_compare(left, right) == 0;
}

int slice_compare(Slice left, Slice right) {
    const size_t shared = left.length < right.length ? left.length : right.length;
    const int order = shared == 0 ? 0 : memcmp(left.bytes, right.bytes, shared);
    return order != 0 ? order : COMPARE(left.length, right.length);
}

bool slice_starts_with(Slice slice, const char *prefix) {
    const Slice start = slice_of(prefix);
    return slice.length >= start.length && slice_equal((Slice){slice.bytes, start.length}, start);
}

char *slice_copy(Arena *arena, Slice slice) {
    char *copy = ARENA_ARRAY(arena, char, slice.length + 1);
    if (slice.length > 0) {
        memcpy(copy, slice.bytes, slice.length);
    }
    return copy;
}

Text text_new_stream(Arena *arena, TextSink *drain, void *sink) {
    return (Text){.arena = arena,
                  .bytes = ARENA_ARRAY(arena, char, STREAM_CAPACITY),
                  .capacity = STREAM_CAPACITY,
                  .drain = drain,
                  .sink = sink};
}

void text_flush(Text *text) {
    if (text->drain != NULL && text->length > 0) {
        text->drain(text->sink, (Slice){text->bytes, text->length});
        text->length = 0;
    }
}

void text_make_room(Text *text, size_t extra) {
    if (text->length + extra >= text->capacity) {
        text_flush(text);
    }
    const size_t needed = text->length + extra + 1;
    if (text->bytes == NULL || needed > text->capacity) {
        const size_t doubled = text->capacity == 0 ? FIRST_CAPACITY : text->capacity * 2;
        const size_t capacity = doubled < needed ? needed : doubled;
        text->bytes = arena_grow(text->arena, text->bytes, text->capacity, capacity);
        text->capacity = capacity;
    }
}

void text_put_number(Text *text, int64_t number) {
    char digits[sizeof "-9223372036854775808"];
    size_t start = sizeof digits;
    uint64_t rest = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    do {
        digits[--start] = (char)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (number < 0) {
        digits[--start] = '-';
    }
    text_append(text, (Slice){digits + start, sizeof digits - start});
}

void text_repeat(Text *text, const char *string, size_t times) {
    for (size_t i = 0; i < times; i++) {
        text_put(text, string);
    }
}

void text_format_list(Text *text, const char *format, va_list arguments) {
    va_list measured;
    va_copy(measured, arguments);
    const int length = vsnprintf(NULL, 0, format, measured);
    va_end(measured);
    if (length > 0) {
        text_make_room(text, (size_t)length);
        vsnprintf(text->bytes + text->length, (size_t)length + 1, format, arguments);
        text->length += (size_t)length;
    }
}

void text_format(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_format_list(text, format, arguments);
    va_end(arguments);
}

const char *text_string(Text *text) {
    text_make_room(text, 0);
    text->bytes[text->length] = '\0';
    return text->bytes;
}

Slice text_slice(Text *text) {
    const char *bytes = text_string(text);
    return (Slice){bytes, text->length};
}

char *string_format(Arena *arena, const char *format, ...) {
    Text text = text_new(arena);
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&text, format, arguments);
    va_end(arguments);
    text_string(&text);
    return text.bytes;
}
