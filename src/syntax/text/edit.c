#include "syntax/text/edit.h"

/* Most edits come in reading order, so the search starts from the end. */
void edits_add(Arena *arena, Edits *edits, Span span, const char *text) {
    VEC_RESERVE(arena, edits, 1);
    Edit *place = edits->items + edits->count++;
    for (; place > edits->items && span_compare(place[-1].span, span) > 0; place--) {
        *place = place[-1];
    }
    *place = (Edit){span, text};
}

Edits edits_within(const Edits *edits, Span span) {
    Edits within = {0};
    VEC_EACH (Edit, edit, edits) {
        if (span.begin <= edit->span.begin && edit->span.end <= span.end) {
            within.items = within.count++ == 0 ? edit : within.items;
        }
    }
    return within;
}

void edits_apply(Text *out, const SourceFile *file, Span span, const Edits *edits) {
    const Edits own = edits_within(edits, span);
    VEC_EACH (const Edit, edit, &own) {
        text_append(out, source_file_text(file, (Span){span.begin, edit->span.begin}));
        text_put(out, edit->text);
        span.begin = edit->span.end;
    }
    text_append(out, source_file_text(file, span));
}

uint32_t edits_origin(const Edits *edits, uint32_t offset) {
    VEC_EACH (const Edit, edit, edits) {
        const uint32_t length = (uint32_t)strlen(edit->text);
        if (offset < edit->span.begin + length) {
            return offset < edit->span.begin ? offset : edit->span.begin;
        }
        offset = offset - length + (edit->span.end - edit->span.begin);
    }
    return offset;
}
