#include "syntax/parse/reader.h"

static void advance(Reader *reader) {
    while ((reader->ahead = scanner_next(reader->scanner)).kind == TOKEN_ANNOTATION) {
        VEC_PUSH(reader->arena, &reader->annotations, reader->ahead.span);
    }
}

Reader reader_new(Arena *arena, const SourceFile *file, Respellings *respellings) {
    Reader reader = {.arena = arena,
                     .scanner = scanner_new(arena, file, source_file_span(file), respellings)};
    advance(&reader);
    return reader;
}

static Token take(Reader *reader) {
    const Token token = reader->ahead;
    VEC_PUSH(reader->arena, &reader->tokens, token);
    guard_tick(arena_guard(reader->arena));
    advance(reader);
    return token;
}

/* A dot in the midst of brackets, as in `p(1.5)`, is one mistake and not the end of a statement. */
static void take_through_dot(Reader *reader) {
    for (int32_t open = 0; reader->ahead.kind != TOKEN_END;) {
        const Token token = take(reader);
        open += token_nesting(token.kind);
        if (token.kind == TOKEN_DOT && (open <= 0 || token.span.end < reader->ahead.span.begin)) {
            return;
        }
    }
}

/* Weak constraints and some directives go on after their dot, in square brackets. */
static void take_tail(Reader *reader) {
    if (reader->ahead.kind != TOKEN_LEFT_BRACKET) {
        return;
    }
    for (TokenKind kind = TOKEN_LEFT_BRACKET;
         kind != TOKEN_RIGHT_BRACKET && kind != TOKEN_DOT && reader->ahead.kind != TOKEN_END;) {
        kind = take(reader).kind;
    }
}

bool reader_next(Reader *reader) {
    reader->tokens.count = 0;
    take_through_dot(reader);
    if (reader->tokens.count == 0) {
        return false;
    }
    take_tail(reader);
    const uint32_t end = VEC_LAST(&reader->tokens).span.end;
    VEC_PUSH(reader->arena, &reader->tokens, (Token){TOKEN_END, {end, end}});
    return true;
}

void reader_resume(Reader *reader, uint32_t first) {
    TokenVec *tokens = &reader->tokens;
    tokens->count -= first;
    memmove(tokens->items, tokens->items + first, tokens->count * sizeof *tokens->items);
}

static bool is_causal_operator(TokenKind kind) {
    return kind == TOKEN_PLUS || kind == TOKEN_STAR || kind == TOKEN_CARET || kind == TOKEN_APPLY;
}

/* The first token that cannot belong to a causal term over plain names. */
static Token *skip_plain_causal_term(Token *token) {
    for (;; token++) {
        while (token->kind == TOKEN_LEFT_PARENTHESIS) {
            token++;
        }
        if (token->kind != TOKEN_NAME && token->kind != TOKEN_NUMBER) {
            return token;
        }
        do {
            token++;
        } while (token->kind == TOKEN_RIGHT_PARENTHESIS);
        if (!is_causal_operator(token->kind)) {
            return token;
        }
    }
}

/* Whether the tokens after `name:` are one head, and not a condition that a comma continues or
 * that other disjuncts follow. No condition holds a brace or a colon. */
static bool is_one_head(const Token *token) {
    bool has_comma = false;
    bool in_absolute = false;
    for (int32_t open = 0; token->kind != TOKEN_END && token->kind != TOKEN_IF; token++) {
        const TokenKind kind = token->kind;
        if (kind == TOKEN_LEFT_BRACE || kind == TOKEN_COLON) {
            return true;
        }
        open += token_nesting(kind);
        if (open > 0) {
            continue;
        }
        if (kind == TOKEN_BAR) {
            const bool follows_term = token_can_end_literal(token[-1].kind);
            if (follows_term && !in_absolute) {
                return false;
            }
            in_absolute = !follows_term;
        } else if (kind == TOKEN_SEMICOLON && !in_absolute) {
            return false;
        }
        has_comma |= kind == TOKEN_COMMA;
    }
    return !has_comma;
}

static bool find_single_colon(Token *first) {
    Token *colon = skip_plain_causal_term(first);
    if (colon == first || colon->kind != TOKEN_COLON || colon[-1].span.end != colon->span.begin) {
        return false;
    }
    const bool may_be_atom = colon == first + 1 && first->kind == TOKEN_NAME;
    if (may_be_atom && !is_one_head(colon + 1)) {
        return false;
    }
    colon->kind = TOKEN_LABELS;
    return true;
}

/* A `::` after any of the other tokens here is a mistake, such as a missing dot. */
static bool has_double_colon(const Token *token) {
    while (token->kind != TOKEN_LABELS && token->kind != TOKEN_END && token->kind != TOKEN_IF &&
           token->kind != TOKEN_COLON && token->kind != TOKEN_LEFT_BRACE) {
        token++;
    }
    return token->kind == TOKEN_LABELS;
}

bool reader_find_label(Reader *reader, bool single_colon_labels) {
    return has_double_colon(reader->tokens.items) ||
           (single_colon_labels && find_single_colon(reader->tokens.items));
}
