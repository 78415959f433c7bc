#include "base/utf8.h"

static bool is_continuation(char byte) {
    return ((uint8_t)byte & 0xC0U) == 0x80U;
}

/* The length of the sequence that `lead` starts; 0 if it starts none. */
static size_t sequence_length(uint8_t lead) {
    if (lead < 0xC2) {
        return lead < 0x80 ? 1 : 0;
    }
    if (lead < 0xF0) {
        return lead < 0xE0 ? 2 : 3;
    }
    return lead < 0xF5 ? 4 : 0;
}

static uint32_t decode(Slice slice, size_t length) {
    static const uint32_t SMALLEST[] = {0, 0, 0x80, 0x800, 0x10000};
    if (length == 0 || length > slice.length) {
        return UTF8_INVALID;
    }
    uint32_t point = (uint8_t)slice.bytes[0] & (length == 1 ? 0x7FU : 0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!is_continuation(slice.bytes[i])) {
            return UTF8_INVALID;
        }
        point = point << 6 | ((uint8_t)slice.bytes[i] & 0x3FU);
    }
    const bool surrogate = point >= 0xD800 && point <= 0xDFFF;
    return point < SMALLEST[length] || point >= UTF8_INVALID || surrogate ? UTF8_INVALID : point;
}

uint32_t utf8_take(Slice *rest) {
    const size_t length = sequence_length((uint8_t)rest->bytes[0]);
    const uint32_t point = decode(*rest, length);
    const size_t taken = point == UTF8_INVALID ? 1 : length;
    rest->bytes += taken;
    rest->length -= taken;
    return point;
}

void utf8_put(Text *text, uint32_t code_point) {
    static const uint32_t LEADS[] = {0, 0xC0, 0xE0, 0xF0};
    const uint32_t trailing =
        (uint32_t)((code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000));
    text_put_char(text, (char)(LEADS[trailing] | code_point >> (6 * trailing)));
    for (uint32_t i = trailing; i > 0; i--) {
        text_put_char(text, (char)(0x80U | (code_point >> (6 * (i - 1)) & 0x3FU)));
    }
}

/* Whole words at a time, since a program may be one long line. */
static size_t ascii_length(Slice slice) {
    size_t length = 0;
    for (uint64_t word; length + sizeof word <= slice.length; length += sizeof word) {
        memcpy(&word, slice.bytes + length, sizeof word);
        if ((word & UINT64_C(0x8080808080808080)) != 0) {
            break;
        }
    }
    return length;
}

size_t utf8_length(Slice slice) {
    if (slice.length == 0) {
        return 0;
    }
    size_t length = ascii_length(slice);
    for (Slice rest = {slice.bytes + length, slice.length - length}; rest.length > 0; length++) {
        utf8_take(&rest);
    }
    return length;
}

Slice utf8_prefix(Slice slice, size_t count) {
    if (slice.length == 0) {
        return slice;
    }
    const size_t plain =
        ascii_length((Slice){slice.bytes, count < slice.length ? count : slice.length});
    Slice rest = {slice.bytes + plain, slice.length - plain};
    for (size_t i = plain; i < count && rest.length > 0; i++) {
        utf8_take(&rest);
    }
    return (Slice){slice.bytes, slice.length - rest.length};
}

/* The joiners and the variation selectors are not here: some scripts and emoji are spelt with them.
 */
bool utf8_is_hidden(uint32_t code_point) {
    static const struct {
        uint32_t first, last;
    } RANGES[] = {
        {0x0000, 0x001F},   {0x007F, 0x009F}, /* controls */
        {0x00AD, 0x00AD},                     /* soft hyphen */
        {0x061C, 0x061C},                     /* Arabic letter mark */
        {0x200B, 0x200B},                     /* zero width space */
        {0x200E, 0x200F},                     /* marks of direction */
        {0x2028, 0x202E},                     /* line breaks, embeddings and overrides */
        {0x2060, 0x206F},                     /* invisible operators, and isolates */
        {0xFEFF, 0xFEFF},                     /* byte-order mark */
        {0xFFF9, 0xFFFB},                     /* annotations */
        {0xFFFE, 0xFFFF},                     /* not allowed in XML */
        {0xE0000, 0xE007F},                   /* tags */
    };
    for (size_t i = 0; i < COUNT_OF(RANGES) && code_point >= RANGES[i].first; i++) {
        if (code_point <= RANGES[i].last) {
            return true;
        }
    }
    return false;
}

static uint32_t printable(uint32_t point) {
    if (point == '\t' || point == '\n') {
        return ' ';
    }
    return utf8_is_hidden(point) || point == UTF8_INVALID ? UTF8_REPLACEMENT : point;
}

void utf8_put_printable(Text *text, Slice slice) {
    while (slice.length > 0) {
        size_t plain = 0;
        while (plain < slice.length && slice.bytes[plain] >= ' ' && slice.bytes[plain] <= '~') {
            plain++;
        }
        text_append(text, (Slice){slice.bytes, plain});
        slice = (Slice){slice.bytes + plain, slice.length - plain};
        if (slice.length > 0) {
            utf8_put(text, printable(utf8_take(&slice)));
        }
    }
}

void utf8_put_printable_lines(Text *text, Slice slice) {
    size_t start = 0;
    for (size_t i = 0; i < slice.length; i++) {
        if (slice.bytes[i] == '\n' || slice.bytes[i] == '\t') {
            utf8_put_printable(text, (Slice){slice.bytes + start, i - start});
            text_put_char(text, slice.bytes[i]);
            start = i + 1;
        }
    }
    if (start < slice.length) {
        utf8_put_printable(text, (Slice){slice.bytes + start, slice.length - start});
    }
}
