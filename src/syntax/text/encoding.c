#include "syntax/text/encoding.h"

#include "base/utf8.h"

#include <errno.h>
#include <iconv.h>

static const char UTF8_MARK[] = "\xEF\xBB\xBF";
static const char BINARY[] = "this is a binary file, not text";
static const char MALFORMED[] = "this file starts as UTF-16 or UTF-32, but is cut short or damaged";
static const char UNSUPPORTED[] =
    "this system cannot convert the file's encoding; save it as UTF-8";

static bool starts_with_bytes(Slice bytes, const char *mark, size_t length) {
    return bytes.length >= length && memcmp(bytes.bytes, mark, length) == 0;
}

/* Programs are mostly ASCII, so in UTF-16 most of every second byte is zero. */
static const char *unmarked_wide_encoding(Slice bytes) {
    enum { SAMPLE = 4096 };
    const size_t length = bytes.length < SAMPLE ? bytes.length : SAMPLE;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++) {
        zeros[i % 2] += bytes.bytes[i] == '\0';
    }
    const bool is_little = zeros[1] > zeros[0];
    const size_t most = zeros[is_little];
    if (bytes.length % 2 != 0 || most * 8 <= length || zeros[!is_little] * 8 > most) {
        return NULL;
    }
    return is_little ? "UTF-16LE" : "UTF-16BE";
}

/* iconv's name for the encoding, or NULL if its units are bytes. */
static const char *wide_encoding(Slice bytes) {
    static const struct {
        const char *mark;
        size_t length;
        const char *name;
    } MARKS[] = {
        {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"},
        {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        if (starts_with_bytes(bytes, MARKS[i].mark, MARKS[i].length)) {
            return MARKS[i].name;
        }
    }
    return unmarked_wide_encoding(bytes);
}

typedef struct {
    iconv_t handle;
    bool is_open;
} Converter;

static void close_converter(void *resource) {
    const Converter *converter = resource;
    if (converter->is_open) {
        iconv_close(converter->handle);
    }
}

static const Converter *open_converter(Arena *arena, const char *from, const char *to) {
    Converter *converter = ARENA_NEW(arena, Converter);
    arena_defer(arena, close_converter, converter);
    converter->handle = iconv_open(to, from);
    converter->is_open = (intptr_t)converter->handle != -1;
    return converter;
}

/* False if the bytes are malformed. */
static bool convert(const Converter *converter, Slice bytes, Text *out) {
    char *rest = (char *)bytes.bytes;
    for (size_t left = bytes.length; left > 0;) {
        char buffer[4096];
        char *end = buffer;
        size_t room = sizeof buffer;
        if (iconv(converter->handle, &rest, &left, &end, &room) == (size_t)-1 && errno != E2BIG) {
            return false;
        }
        text_append(out, (Slice){buffer, (size_t)(end - buffer)});
    }
    return true;
}

static void replace_text(Text *text, Text decoded) {
    arena_release(text->arena, text->bytes, text->capacity);
    *text = decoded;
}

static const char *decode_wide(Text *text, const char *encoding) {
    const Converter *converter = open_converter(text->arena, encoding, "UTF-8");
    Text decoded = text_new(text->arena);
    if (!converter->is_open) {
        return UNSUPPORTED;
    }
    if (!convert(converter, text_slice(text), &decoded)) {
        return MALFORMED;
    }
    replace_text(text, decoded);
    return NULL;
}

typedef struct {
    size_t well_formed, malformed;
} NonAscii;

static NonAscii count_non_ascii(Slice rest) {
    NonAscii count = {0};
    while (rest.length > 0) {
        if ((unsigned char)*rest.bytes < 0x80) {
            rest = (Slice){rest.bytes + 1, rest.length - 1};
        } else if (utf8_take(&rest) == UTF8_INVALID) {
            count.malformed++;
        } else {
            count.well_formed++;
        }
    }
    return count;
}

/* What is not UTF-8 is Windows-1252. If most of the file's other characters are UTF-8, as after
 * pasting from an older file, they stay so. */
static bool is_mostly_utf8(NonAscii count) {
    return count.well_formed >= count.malformed;
}

static const char *decode_narrow(Text *text) {
    const NonAscii count = count_non_ascii(text_slice(text));
    if (count.malformed == 0) {
        return NULL;
    }
    const Converter *converter = open_converter(text->arena, "CP1252", "UTF-8");
    if (!converter->is_open) {
        return UNSUPPORTED;
    }
    const bool is_mixed = is_mostly_utf8(count);
    Text decoded = text_new(text->arena);
    for (Slice rest = text_slice(text); rest.length > 0;) {
        const Slice before = rest;
        const uint32_t code_point = utf8_take(&rest);
        if (code_point < 0x80 || (is_mixed && code_point != UTF8_INVALID)) {
            utf8_put(&decoded, code_point);
            continue;
        }
        rest = (Slice){before.bytes + 1, before.length - 1};
        if (!convert(converter, (Slice){before.bytes, 1}, &decoded)) {
            utf8_put(&decoded, UTF8_REPLACEMENT);
        }
    }
    replace_text(text, decoded);
    return NULL;
}

static void drop_byte_order_mark(Text *text) {
    if (slice_starts_with(text_slice(text), UTF8_MARK)) {
        text->length -= strlen(UTF8_MARK);
        memmove(text->bytes, text->bytes + strlen(UTF8_MARK), text->length);
    }
}

static void unify_line_ends(Text *text) {
    char *kept = memchr(text->bytes, '\r', text->length);
    if (kept == NULL) {
        return;
    }
    const char *end = text->bytes + text->length;
    for (const char *at = kept; at < end; at++) {
        if (*at != '\r') {
            *kept++ = *at;
        } else if (at + 1 == end || at[1] != '\n') {
            *kept++ = '\n';
        }
    }
    text->length = (size_t)(kept - text->bytes);
}

const char *encoding_normalise(Text *text) {
    const char *encoding = wide_encoding(text_slice(text));
    const char *fault = encoding != NULL ? decode_wide(text, encoding) : NULL;
    if (fault != NULL) {
        return fault;
    }
    if (strlen(text_string(text)) < text->length) {
        return BINARY;
    }
    drop_byte_order_mark(text);
    unify_line_ends(text);
    return decode_narrow(text);
}

bool encoding_is_plain(Slice bytes) {
    for (size_t i = 0; i < bytes.length; i++) {
        const unsigned char byte = (unsigned char)bytes.bytes[i];
        if (byte == '\0' || byte == '\r' || byte >= 0x80) {
            return false;
        }
    }
    return true;
}

struct Recoder {
    Arena *arena;
    Slice saved, decoded;
    const Converter *converter; /* NULL for UTF-8 */
    uint32_t unit;              /* in bytes */
    bool is_big_endian;
    uint32_t in_saved, in_decoded; /* of one character */
};

/* 0 past the end. */
static uint32_t unit_at(const Recoder *recoder, size_t offset) {
    uint32_t unit = 0;
    for (uint32_t i = 0; i < recoder->unit && offset < recoder->saved.length; i++) {
        const size_t at = offset + (recoder->is_big_endian ? i : recoder->unit - 1 - i);
        unit = unit << 8 | (unsigned char)recoder->saved.bytes[at];
    }
    return unit;
}

Recoder *recoder_new(Arena *arena, Slice saved, Slice decoded) {
    enum { BYTE_ORDER_MARK = 0xFEFF };
    Recoder *recoder = ARENA_MAKE(arena, Recoder, arena, saved, decoded, .unit = 1);
    const char *encoding = wide_encoding(saved);
    if (encoding != NULL) {
        recoder->unit = strstr(encoding, "32") != NULL ? 4 : 2;
        recoder->is_big_endian = strstr(encoding, "BE") != NULL;
        recoder->in_saved = unit_at(recoder, 0) == BYTE_ORDER_MARK ? recoder->unit : 0;
    } else {
        const size_t mark = slice_starts_with(saved, UTF8_MARK) ? strlen(UTF8_MARK) : 0;
        recoder->in_saved = (uint32_t)mark;
        const NonAscii count = count_non_ascii((Slice){saved.bytes + mark, saved.length - mark});
        encoding = is_mostly_utf8(count) ? NULL : "CP1252";
    }
    recoder->converter = encoding != NULL ? open_converter(arena, "UTF-8", encoding) : NULL;
    return recoder;
}

/* Of the character that comes next. */
static uint32_t saved_width(const Recoder *recoder, uint32_t code_point) {
    const uint32_t at = recoder->in_saved, unit = recoder->unit;
    if ((unit_at(recoder, at) == '\r' && unit_at(recoder, at + unit) == '\n') ||
        (unit == 2 && code_point > 0xFFFF)) {
        return 2 * unit;
    }
    const Slice rest = {recoder->saved.bytes + at, recoder->saved.length - at};
    return recoder->converter != NULL ? unit : (uint32_t)utf8_prefix(rest, 1).length;
}

uint32_t recoder_offset(Recoder *recoder, uint32_t offset) {
    const Slice decoded = recoder->decoded;
    while (recoder->in_decoded < offset) {
        Slice rest = {decoded.bytes + recoder->in_decoded, decoded.length - recoder->in_decoded};
        recoder->in_saved += saved_width(recoder, utf8_take(&rest));
        recoder->in_decoded = (uint32_t)(rest.bytes - decoded.bytes);
    }
    return recoder->in_saved;
}

/* The first from `offset` on; NULL if there is none. */
static const char *line_end_after(const Recoder *recoder, size_t offset) {
    for (; offset < recoder->saved.length; offset += recoder->unit) {
        if (unit_at(recoder, offset) == '\n') {
            return "\n";
        }
        if (unit_at(recoder, offset) == '\r') {
            return unit_at(recoder, offset + recoder->unit) == '\n' ? "\r\n" : "\r";
        }
    }
    return NULL;
}

Slice recoder_encode(const Recoder *recoder, Slice text) {
    Text lines = text_new(recoder->arena), encoded = text_new(recoder->arena);
    for (size_t i = 0; i < text.length; i++) {
        const char *end = NULL;
        if (text.bytes[i] == '\n') {
            end = line_end_after(recoder, recoder->in_saved);
            end = end != NULL ? end : line_end_after(recoder, 0);
        }
        text_append(&lines, end != NULL ? slice_of(end) : (Slice){text.bytes + i, 1});
    }
    /* What the encoding cannot hold stays UTF-8. */
    const Converter *converter = recoder->converter;
    return converter != NULL && converter->is_open &&
                   convert(converter, text_slice(&lines), &encoded)
               ? text_slice(&encoded)
               : text_slice(&lines);
}
