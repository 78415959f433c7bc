#include "syntax/parse/parser.h"

Parser *parser_new(Arena *arena, Symbols *symbols, const Sources *sources,
                   Diagnostics *diagnostics) {
    Arena *scratch = arena_new(arena);
    return ARENA_MAKE(scratch, Parser, .arena = arena, .scratch = scratch, .symbols = symbols,
                      .sources = sources, .diagnostics = diagnostics, .string = text_new(scratch));
}

void parser_free(Parser *parser) {
    arena_free(parser->scratch);
}

static void reset(Parser *parser) {
    parser->terms.count = 0;
    parser->bounds.count = 0;
    parser->literals.count = 0;
    parser->elements.count = 0;
    parser->causal_terms.count = 0;
    parser->slots.count = 0;
    parser->names.count = 0;
    parser->atoms.count = 0;
    parser->nesting = 0;
    parser->taken = 0;
    parser->resume = 0;
    parser->parsed = (Parsed){0};
    parser->status = STATUS_OK;
}

Status parser_run(Parser *parser, TokenKind start, const SourceFile *file, const Token *tokens,
                  uint32_t count) {
    reset(parser);
    parser->start = start;
    parser->file = file;
    parser->tokens = tokens;
    parser->token_count = count;
    syntax_parse(parser);
    return parser->status;
}

Status parser_run_on_text(Parser *parser, TokenKind start, Span span, bool dots_apply) {
    Arena *scratch = arena_new(parser->scratch);
    const SourceFile *file = sources_file_of(parser->sources, span);
    Scanner *scanner = scanner_new(scratch, file, span, NULL);
    TokenVec tokens = {0};
    for (Token token; (token = scanner_next(scanner)).kind != TOKEN_END;) {
        if (token.kind != TOKEN_ANNOTATION) {
            VEC_PUSH(scratch, &tokens, token);
        }
    }
    if (start != TOKEN_START_STATEMENT && tokens.count > 0 && VEC_LAST(&tokens).kind == TOKEN_DOT) {
        tokens.count--;
    }
    VEC_EACH (Token, token, &tokens) {
        token->kind = dots_apply && token->kind == TOKEN_DOT ? TOKEN_APPLY : token->kind;
    }
    const uint32_t end = tokens.count > 0 ? VEC_LAST(&tokens).span.end : span.begin;
    VEC_PUSH(scratch, &tokens, (Token){TOKEN_END, {end, end}});
    const Status status = parser_run(parser, start, file, tokens.items, tokens.count - 1);
    arena_free(scratch);
    return status;
}

void parser_fail(Parser *parser, Span span, const char *format, ...) {
    if (parser->status != STATUS_OK) {
        return;
    }
    Text message = text_new(parser->scratch);
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&message, format, arguments);
    va_end(arguments);
    parser->status = FAIL(parser->diagnostics, STATUS_BAD_INPUT,
                          sources_locate(parser->sources, span), "%s", text_string(&message));
}

void parser_fail_too_deep(Parser *parser, Span span) {
    if (parser->status == STATUS_OK) {
        parser->status =
            FAIL(parser->diagnostics, STATUS_LIMIT, sources_locate(parser->sources, span),
                 "this term is nested deeper than the limit of 1,000 levels; each operator counts "
                 "as a level, so 1+1+1 has two");
    }
}
