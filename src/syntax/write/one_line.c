/* A stretch of the sources on one line, as written or as plain clingo. */
#include "syntax/parse/scanner.h"
#include "syntax/write/plain.h"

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

/* The text that the scanner has just noted for `token`, or else the token as written. */
static Slice spelling_of(const SourceFile *file, Token token, const Respellings *respellings) {
    const bool is_respelled =
        respellings->all.count > 0 && VEC_LAST(&respellings->all).span.begin == token.span.begin;
    return is_respelled ? slice_of(VEC_LAST(&respellings->all).text)
                        : source_file_text(file, token.span);
}

static void write_tokens(Text *out, const SourceFile *file, Span span, bool respells) {
    Respellings respellings = {.arena = arena_new(out->arena)};
    Scanner *scanner = scanner_new(respellings.arena, file, span, respells ? &respellings : NULL);
    uint32_t written = 0;
    for (Token token; (token = scanner_next(scanner)).kind != TOKEN_END;) {
        if (token.kind != TOKEN_ANNOTATION) {
            text_put(out, written != 0 && written < token.span.begin ? " " : "");
            text_append(out, spelling_of(file, token, &respellings));
            written = token.span.end;
        }
    }
    arena_free(respellings.arena);
}

void sources_write_compact(Text *out, const Sources *sources, Span span) {
    const Slice text = sources_text(sources, span);
    if (is_compact(text)) {
        text_append(out, text);
    } else {
        write_tokens(out, sources_file_of(sources, span), span, false);
    }
}

void edits_write_compact(Text *out, const Sources *sources, Span span, const Edits *edits) {
    Text text = text_new(out->arena);
    edits_apply(&text, sources_file_of(sources, span), span, edits);
    const SourceFile edited = {.text = text_slice(&text), .begin = 1};
    write_tokens(out, &edited, source_file_span(&edited), false);
}

void plain_write_span(Text *out, const Sources *sources, Span span) {
    if (span.begin < span.end) {
        write_tokens(out, sources_file_of(sources, span), span, true);
    }
}
