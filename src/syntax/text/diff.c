/* The edits say where the two texts differ, so nothing has to be compared. Each is widened to whole
 * lines, and changes that are close together share a hunk. A patch is applied to bytes, so all this
 * is done on the file as it was saved, in whatever encoding. */
#include "syntax/text/edit.h"

#include "base/slice_cut.h"
#include "syntax/text/encoding.h"

#include <limits.h>
#include <stdlib.h>

enum { CONTEXT_LINES = 3 };

/* Some bytes of a saved file, and what they become. */
typedef struct {
    Span span;
    Slice text;
} Splice;

typedef VEC(Splice) SpliceVec;

static Slice part_of(Slice bytes, uint32_t begin, uint32_t end) {
    return (Slice){bytes.bytes + begin, end - begin};
}

static bool starts_line(Slice bytes, uint32_t offset) {
    return offset == 0 || bytes.bytes[offset - 1] == '\n';
}

/* Out to the start of its first line and to the end of its last, and `more` lines each way. */
static Span widened(Slice bytes, Span span, uint32_t more) {
    for (uint32_t left = more; span.begin > 0 && (!starts_line(bytes, span.begin) || left-- > 0);) {
        span.begin--;
    }
    for (uint32_t left = more;
         span.end < bytes.length && (!starts_line(bytes, span.end) || left-- > 0);) {
        span.end++;
    }
    return span;
}

static SpliceVec saved_splices(Arena *arena, const SourceFile *file, const Edits *edits) {
    SpliceVec splices = {0};
    Recoder *recoder = recoder_new(arena, file->saved, file->text);
    VEC_EACH (const Edit, edit, edits) {
        const uint32_t begin = recoder_offset(recoder, edit->span.begin - file->begin);
        const Span span = {begin, recoder_offset(recoder, edit->span.end - file->begin)};
        VEC_PUSH(arena, &splices, (Splice){span, recoder_encode(recoder, slice_of(edit->text))});
    }
    return splices;
}

/* What does not end a line joins the text that follows it. */
static Span lines_of(Slice bytes, Splice splice) {
    const bool ends_line = splice.text.length > 0
                               ? starts_line(splice.text, (uint32_t)splice.text.length)
                               : starts_line(bytes, splice.span.begin);
    splice.span.end += !ends_line && splice.span.end < bytes.length;
    return widened(bytes, splice.span, 0);
}

static SpliceVec line_changes(Arena *arena, Slice bytes, const SpliceVec *splices) {
    SpliceVec changes = {0};
    for (uint32_t next = 0; next < splices->count;) {
        Span lines = lines_of(bytes, splices->items[next]);
        Text text = text_new(arena);
        uint32_t copied = lines.begin;
        for (; next < splices->count && lines_of(bytes, splices->items[next]).begin <= lines.end;
             next++) {
            const Splice splice = splices->items[next];
            text_append(&text, part_of(bytes, copied, splice.span.begin));
            text_append(&text, splice.text);
            copied = splice.span.end;
            lines.end = lines_of(bytes, splice).end;
        }
        text_append(&text, part_of(bytes, copied, lines.end));
        VEC_PUSH(arena, &changes, (Splice){lines, text_slice(&text)});
    }
    return changes;
}

/* Returns their number. */
static uint32_t write_lines(Text *out, char sign, Slice text) {
    uint32_t count = 0;
    for (; text.length > 0; count++) {
        const bool is_ended = memchr(text.bytes, '\n', text.length) != NULL;
        text_put_char(out, sign);
        text_append(out, slice_take_until(&text, '\n'));
        text_put(out, is_ended ? "\n" : "\n\\ No newline at end of file\n");
    }
    return count;
}

static void write_hunks(Text *out, Slice bytes, const SpliceVec *changes, Arena *scratch) {
    uint32_t growth = 0; /* in lines, modulo 2^32 */
    uint32_t line = 1, counted = 0;
    for (uint32_t next = 0; next < changes->count;) {
        Span shown = widened(bytes, changes->items[next].span, CONTEXT_LINES);
        while (counted < shown.begin) {
            line += bytes.bytes[counted++] == '\n';
        }
        Text body = text_new(scratch);
        uint32_t kept = 0, removed = 0, added = 0;
        for (; next < changes->count &&
               widened(bytes, changes->items[next].span, CONTEXT_LINES).begin <= shown.end;
             next++) {
            const Splice change = changes->items[next];
            kept += write_lines(&body, ' ', part_of(bytes, shown.begin, change.span.begin));
            removed += write_lines(&body, '-', part_of(bytes, change.span.begin, change.span.end));
            added += write_lines(&body, '+', change.text);
            shown = (Span){change.span.end, widened(bytes, change.span, CONTEXT_LINES).end};
        }
        kept += write_lines(&body, ' ', part_of(bytes, shown.begin, shown.end));
        /* An empty range is named by the line before it. */
        text_format(out, "@@ -%u,%u +%u,%u @@\n", line - (kept + removed == 0), kept + removed,
                    line + growth - (kept + added == 0), kept + added);
        text_append(out, text_slice(&body));
        growth += added - removed;
    }
}

static void write_preview_lines(Text *out, char sign, Slice text) {
    while (text.length > 0) {
        const Slice line = slice_take_until(&text, '\n');
        text_format(out, "   %c %.*s\n", sign, SLICE_ARGS(line));
    }
}

void edits_write_preview(Text *out, const Sources *sources, const Edits *edits) {
    Arena *scratch = arena_new(out->arena);
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const SourceFile *file = sources_file(sources, i);
        const Edits own = edits_within(edits, source_file_span(file));
        SpliceVec splices = {0};
        VEC_EACH (const Edit, edit, &own) {
            const Span span = {edit->span.begin - file->begin, edit->span.end - file->begin};
            VEC_PUSH(scratch, &splices, (Splice){span, slice_of(edit->text)});
        }
        const SpliceVec changes = line_changes(scratch, file->text, &splices);
        VEC_EACH (const Splice, change, &changes) {
            const Slice old = part_of(file->text, change->span.begin, change->span.end);
            const bool only_adds = change->text.length > old.length && old.length > 0 &&
                                   memcmp(change->text.bytes, old.bytes, old.length) == 0 &&
                                   old.bytes[old.length - 1] == '\n';
            write_preview_lines(out, only_adds ? ' ' : '-', old);
            write_preview_lines(out, '+', slice_after(change->text, only_adds ? old.length : 0));
        }
    }
    arena_free(scratch);
}

/* In quotes, if a space would end it or an escape is needed. */
static void write_name(Text *out, const char *marker, char side, const char *path) {
    const bool is_quoted = strpbrk(path, " \t\r\n\"\\") != NULL;
    text_format(out, "%s %s%c/", marker, is_quoted ? "\"" : "", side);
    for (; *path != '\0'; path++) {
        text_format(out, strchr("\t\r\n\"\\", *path) != NULL ? "\\%03o" : "%c", *path);
    }
    text_put(out, is_quoted ? "\"\n" : "\n");
}

/* The tools refuse `..` and links. What is not on the disk keeps its name. */
static const char *canonical_path(Arena *arena, const char *name) {
    char path[PATH_MAX];
    return realpath(name, path) != NULL ? slice_copy(arena, slice_of(path)) : name;
}

/* The length of the longest folder, with its slash, that begins both. */
static size_t shared_folder(Slice folder, const char *path) {
    size_t shared = 0;
    for (size_t i = 0; i < folder.length && folder.bytes[i] == path[i]; i++) {
        shared = path[i] == '/' ? i + 1 : shared;
    }
    return shared;
}

void edits_write_diff(Text *out, const Sources *sources, const Edits *edits) {
    Arena *scratch = arena_new(out->arena);
    const char *working = canonical_path(scratch, ".");
    const Slice here = slice_of(string_format(scratch, "%s/", working[1] != '\0' ? working : ""));
    Slice folder = here;
    const char **paths = ARENA_ARRAY(scratch, const char *, sources_count(sources));
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const SourceFile *file = sources_file(sources, i);
        if (edits_within(edits, source_file_span(file)).count > 0) {
            paths[i] = canonical_path(scratch, file->name);
            folder.length = paths[i][0] == '/' ? shared_folder(folder, paths[i]) : folder.length;
        }
    }
    if (folder.length < here.length) {
        text_format(out, "Apply this in %.*s\n\n", SLICE_ARGS(folder));
    }
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const SourceFile *file = sources_file(sources, i);
        if (paths[i] != NULL) {
            const Edits own = edits_within(edits, source_file_span(file));
            const SpliceVec splices = saved_splices(scratch, file, &own);
            const SpliceVec changes = line_changes(scratch, file->saved, &splices);
            const char *name = paths[i] + (paths[i][0] == '/' ? folder.length : 0);
            write_name(out, "---", 'a', name);
            write_name(out, "+++", 'b', name);
            write_hunks(out, file->saved, &changes, scratch);
        }
    }
    arena_free(scratch);
}
