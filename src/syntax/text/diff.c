/* The edits say where the two texts differ, so nothing has to be compared. Each is widened to whole
 * lines, and changes that are close together share a hunk. */
#include "syntax/text/edit.h"

#include "base/slice_cut.h"

enum { CONTEXT_LINES = 3 };

/* Whole lines, and what they become. */
typedef struct {
    Span span;
    Slice text;
} LineChange;

typedef VEC(LineChange) LineChangeVec;

static bool starts_line(const SourceFile *file, uint32_t offset) {
    return offset == file->begin || file->text.bytes[offset - file->begin - 1] == '\n';
}

/* Out to the start of its first line and to the end of its last, and `more` lines each way. */
static Span widened(const SourceFile *file, Span span, uint32_t more) {
    for (uint32_t left = more;
         span.begin > file->begin && (!starts_line(file, span.begin) || left-- > 0);) {
        span.begin--;
    }
    const uint32_t end = source_file_span(file).end;
    for (uint32_t left = more; span.end < end && (!starts_line(file, span.end) || left-- > 0);) {
        span.end++;
    }
    return span;
}

static LineChangeVec line_changes(Arena *arena, const SourceFile *file, const Edits *edits) {
    LineChangeVec changes = {0};
    VEC_EACH (const Edit, edit, edits) {
        /* What does not end a line joins the text that follows it. */
        const size_t length = strlen(edit->text);
        const bool ends_line =
            length > 0 ? edit->text[length - 1] == '\n' : starts_line(file, edit->span.begin);
        const bool joins = !ends_line && edit->span.end < source_file_span(file).end;
        const Span lines = widened(file, (Span){edit->span.begin, edit->span.end + joins}, 0);
        if (changes.count > 0 && lines.begin <= VEC_LAST(&changes).span.end) {
            VEC_LAST(&changes).span.end = lines.end;
        } else {
            VEC_PUSH(arena, &changes, (LineChange){.span = lines});
        }
    }
    VEC_EACH (LineChange, change, &changes) {
        Text text = text_new(arena);
        edits_apply(&text, file, change->span, edits);
        change->text = text_slice(&text);
    }
    return changes;
}

/* Returns their number. */
static uint32_t write_lines(Text *out, char sign, Slice text) {
    uint32_t count = 0;
    for (; text.length > 0; count++) {
        const bool is_ended = memchr(text.bytes, '\n', text.length) != NULL;
        const Slice line = slice_take_until(&text, '\n');
        text_format(out, "%c%.*s\n%s", sign, SLICE_ARGS(line),
                    is_ended ? "" : "\\ No newline at end of file\n");
    }
    return count;
}

static void write_file(Text *out, const Sources *sources, const SourceFile *file,
                       const LineChangeVec *changes, Arena *scratch) {
    text_format(out, "--- a/%s\n+++ b/%s\n", file->name, file->name);
    uint32_t growth = 0; /* in lines, modulo 2^32 */
    for (uint32_t next = 0; next < changes->count;) {
        Span shown = widened(file, changes->items[next].span, CONTEXT_LINES);
        const uint32_t line = sources_line(sources, shown);
        Text body = text_new(scratch);
        uint32_t kept = 0, removed = 0, added = 0;
        for (; next < changes->count &&
               widened(file, changes->items[next].span, CONTEXT_LINES).begin <= shown.end;
             next++) {
            const LineChange change = changes->items[next];
            kept += write_lines(&body, ' ',
                                source_file_text(file, (Span){shown.begin, change.span.begin}));
            removed += write_lines(&body, '-', source_file_text(file, change.span));
            added += write_lines(&body, '+', change.text);
            shown = (Span){change.span.end, widened(file, change.span, CONTEXT_LINES).end};
        }
        kept += write_lines(&body, ' ', source_file_text(file, shown));
        /* An empty range is named by the line before it. */
        text_format(out, "@@ -%u,%u +%u,%u @@\n%s", line - (kept + removed == 0), kept + removed,
                    line + growth - (kept + added == 0), kept + added, text_string(&body));
        growth += added - removed;
    }
}

void edits_write_diff(Text *out, const Sources *sources, const Edits *edits) {
    Arena *scratch = arena_new(out->arena);
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const SourceFile *file = sources_file(sources, i);
        const Edits own = edits_within(edits, source_file_span(file));
        const LineChangeVec changes = line_changes(scratch, file, &own);
        if (changes.count > 0) {
            write_file(out, sources, file, &changes, scratch);
        }
    }
    arena_free(scratch);
}
