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

void edits_add_later(Arena *arena, Edits *edits, const SourceFile *file, Edit later) {
    const Span whole = source_file_span(file);
    Span reach = later.span;
    Slice head = slice_of(""), tail = head;
    Text text = text_new(arena);
    Edits kept = {0};
    int64_t growth = -(int64_t)file->begin, growth_before = growth;
    VEC_EACH (const Edit, edit, edits) {
        const Slice own = slice_of(edit->text);
        const uint32_t begin = (uint32_t)(edit->span.begin + growth);
        const uint32_t end = begin + (uint32_t)own.length;
        const bool is_passed = edit->span.begin >= whole.begin && edit->span.end <= whole.end &&
                               begin <= later.span.end;
        growth += is_passed ? (int64_t)own.length - (edit->span.end - edit->span.begin) : 0;
        if (!is_passed || end < later.span.begin) {
            growth_before = is_passed ? growth : growth_before;
            VEC_PUSH(arena, &kept, *edit);
            continue;
        }
        if (begin < later.span.begin) {
            head = (Slice){own.bytes, later.span.begin - begin};
            reach.begin = begin;
        }
        if (end > later.span.end) {
            tail = (Slice){own.bytes + (later.span.end - begin), end - later.span.end};
            reach.end = end;
        }
    }
    const Span old = {(uint32_t)(reach.begin - growth_before), (uint32_t)(reach.end - growth)};
    text_format(&text, "%.*s%s%.*s", SLICE_ARGS(head), later.text, SLICE_ARGS(tail));
    *edits = kept;
    if (!slice_equal(text_slice(&text), source_file_text(file, old))) {
        edits_add(arena, edits, old, text_string(&text));
    }
}
