#include "syntax/scanner.h"

/* Most statements are, and then need no scanner. */
static bool is_compact(Slice text) {
    char previous = ' ';
    for (size_t i = 0; i < text.length; previous = text.bytes[i++]) {
        const unsigned char byte = (unsigned char)text.bytes[i];
        if (byte < ' ' || byte > '~' || byte == '%' || byte == '!' ||
            (byte == ' ' && previous == ' ')) {
            return false;
        }
    }
    return previous != ' ' || text.length == 0;
}

void sources_write_compact(Text *out, const Sources *sources, Span span) {
    const Slice text = sources_text(sources, span);
    if (is_compact(text)) {
        text_append(out, text);
        return;
    }
    const SourceFile *file = sources_file_of(sources, span);
    Arena *scratch = arena_new(out->arena);
    Scanner *scanner = scanner_new(scratch, file, span, NULL);
    uint32_t written = 0;
    for (Token token; (token = scanner_next(scanner)).kind != TOKEN_END;) {
        if (token.kind != TOKEN_ANNOTATION) {
            text_put(out, written != 0 && written < token.span.begin ? " " : "");
            text_append(out, source_file_text(file, token.span));
            written = token.span.end;
        }
    }
    arena_free(scratch);
}
