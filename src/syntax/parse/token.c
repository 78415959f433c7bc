#include "syntax/parse/token.h"

const Token *token_enclosing_bracket(const Token *tokens, uint32_t place) {
    for (int32_t open = 0; place-- > 0;) {
        open += token_nesting(tokens[place].kind);
        if (open > 0) {
            return &tokens[place];
        }
    }
    return NULL;
}

bool token_can_end_literal(TokenKind kind) {
    switch (kind) {
    case TOKEN_NAME:
    case TOKEN_VARIABLE:
    case TOKEN_ANONYMOUS:
    case TOKEN_NUMBER:
    case TOKEN_STRING:
    case TOKEN_INFIMUM:
    case TOKEN_SUPREMUM:
    case TOKEN_TRUE:
    case TOKEN_TOP:
    case TOKEN_FALSE:
    case TOKEN_RIGHT_PARENTHESIS:
    case TOKEN_RIGHT_BRACE:
        return true;
    default:
        return false;
    }
}
