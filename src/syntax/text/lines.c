#include "syntax/text/lines.h"

static const IdVec *starts_of(Lines *lines) {
    if (lines->starts.count == 0) {
        const char *text = lines->text.bytes;
        const char *end = text + lines->text.length;
        IdVec starts = {0}; /* kept only when it is whole */
        VEC_PUSH(lines->arena, &starts, 0);
        for (const char *at = text; (at = memchr(at, '\n', (size_t)(end - at))) != NULL;) {
            VEC_PUSH(lines->arena, &starts, (uint32_t)(++at - text));
        }
        lines->starts = starts;
    }
    return &lines->starts;
}

uint32_t lines_number_at(Lines *lines, uint32_t offset) {
    return offsets_up_to(starts_of(lines), offset);
}

Slice lines_text(Lines *lines, uint32_t number) {
    const IdVec *starts = starts_of(lines);
    if (number == 0 || number > starts->count) {
        return (Slice){0};
    }
    const size_t begin = starts->items[number - 1];
    const size_t end = number < starts->count ? starts->items[number] - 1 : lines->text.length;
    return (Slice){lines->text.bytes + begin, end - begin};
}

uint32_t offsets_up_to(const IdVec *offsets, uint32_t offset) {
    uint32_t low = 0;
    for (uint32_t high = offsets->count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (offsets->items[middle] <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}
