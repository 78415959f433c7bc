#include "syntax/parse/theory_context.h"

static int32_t nesting_of(const TheoryContext *context, TokenKind kind) {
    if (kind == TOKEN_BAR && context->region == IN_THEORY_CONDITION) {
        return context->follows_term ? -1 : 1;
    }
    return token_nesting(kind) + (kind == TOKEN_LEFT_BRACKET) - (kind == TOKEN_RIGHT_BRACKET);
}

/* `open` has counted the token already. */
static TheoryRegion region_after(const TheoryContext *context, TokenKind kind) {
    const int32_t open = context->open;
    switch (context->region) {
    case OUTSIDE_THEORY:
        return kind == TOKEN_THEORY                                ? IN_THEORY_DEFINITION
               : kind == TOKEN_AMPERSAND && !context->follows_term ? IN_THEORY_NAME
                                                                   : OUTSIDE_THEORY;
    case IN_THEORY_NAME:
        return kind == TOKEN_LEFT_BRACE                                            ? IN_THEORY_TUPLE
               : open > 0 || kind == TOKEN_NAME || kind == TOKEN_RIGHT_PARENTHESIS ? IN_THEORY_NAME
                                                                                   : OUTSIDE_THEORY;
    case IN_THEORY_TUPLE:
    case IN_THEORY_CONDITION:
        return open <= 0                              ? IN_THEORY_GUARD
               : open == 1 && kind == TOKEN_COLON     ? IN_THEORY_CONDITION
               : open == 1 && kind == TOKEN_SEMICOLON ? IN_THEORY_TUPLE
                                                      : context->region;
    case IN_THEORY_GUARD:
        return open <= 0 && (kind == TOKEN_COMMA || kind == TOKEN_SEMICOLON || kind == TOKEN_IF)
                   ? OUTSIDE_THEORY
                   : IN_THEORY_GUARD;
    default:
        return context->region;
    }
}

bool theory_context_pass(TheoryContext *context, TokenKind kind) {
    context->open =
        context->region == OUTSIDE_THEORY ? 0 : context->open + nesting_of(context, kind);
    context->region = kind == TOKEN_DOT ? OUTSIDE_THEORY : region_after(context, kind);
    context->follows_term = kind == TOKEN_BAR ? context->follows_term : token_can_end_literal(kind);
    return context->region == IN_THEORY_TUPLE || context->region == IN_THEORY_GUARD ||
           (context->region == IN_THEORY_DEFINITION && context->open == 2);
}
