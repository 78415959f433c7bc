/* What the scanner hands to the parser. */
#ifndef SYNTAX_PARSE_TOKEN_H
#define SYNTAX_PARSE_TOKEN_H

#include <syntax_grammar.h>

/* The kinds are declared in grammar.y. */
typedef syntax_token_kind_t TokenKind;

typedef struct {
    TokenKind kind;
    Span span;
} Token;

typedef VEC(Token) TokenVec;

/* How a token changes the number of open parentheses and braces. */
static inline int32_t token_nesting(TokenKind kind) {
    return (kind == TOKEN_LEFT_PARENTHESIS || kind == TOKEN_LEFT_BRACE) -
           (kind == TOKEN_RIGHT_PARENTHESIS || kind == TOKEN_RIGHT_BRACE);
}

static inline bool token_is_relation(TokenKind kind) {
    return kind == TOKEN_EQUAL || kind == TOKEN_NOT_EQUAL || kind == TOKEN_LESS ||
           kind == TOKEN_LESS_EQUAL || kind == TOKEN_GREATER || kind == TOKEN_GREATER_EQUAL;
}

/* The innermost parenthesis or brace that is open at `tokens[place]`, or NULL. */
const Token *token_enclosing_bracket(const Token *tokens, uint32_t place);

/* Bars aside, which may as well start one. */
bool token_can_end_literal(TokenKind kind);

#endif
