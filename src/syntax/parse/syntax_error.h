/* Syntax errors in a user's words: the likely cause, where there is one. */
#ifndef SYNTAX_PARSE_SYNTAX_ERROR_H
#define SYNTAX_PARSE_SYNTAX_ERROR_H

#include "syntax/parse/parser.h"

typedef struct {
    TokenKind kind;
    const char *spelling;
} Expected;

/* The grammar cannot take the last token that it was given, but could take these. */
void syntax_error_report(Parser *parser, const Expected *expected, uint32_t count);

void syntax_error_not_an_atom(Parser *parser, const Term *term);

#endif
