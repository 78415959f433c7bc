/* An edit that removes several tokens would remove the comments between them too. */
#include "syntax/parse/scanner.h"
#include "syntax/text/edit.h"

static void put_comments(Text *out, const SourceFile *file, Span gap) {
    const Slice text = source_file_text(file, gap);
    if (memchr(text.bytes, '%', text.length) != NULL) {
        text_append(out, text);
    }
}

void edits_keep_comments(Arena *arena, const Sources *sources, Edits *edits) {
    VEC_EACH (Edit, edit, edits) {
        if (edit->span.begin == edit->span.end) {
            continue;
        }
        const SourceFile *file = sources_file_of(sources, edit->span);
        Text text = text_new(arena);
        text_put(&text, edit->text);
        Arena *scratch = arena_new(arena);
        Scanner *scanner = scanner_new(scratch, file, edit->span, NULL);
        uint32_t scanned = edit->span.begin;
        for (Token token; (token = scanner_next(scanner)).kind != TOKEN_END;) {
            if (token.kind != TOKEN_ANNOTATION) {
                put_comments(&text, file, (Span){scanned, token.span.begin});
                scanned = token.span.end;
            }
        }
        put_comments(&text, file, (Span){scanned, edit->span.end});
        arena_free(scratch);
        edit->text = text_string(&text);
    }
}
