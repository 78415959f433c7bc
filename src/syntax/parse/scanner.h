/* Tokens, by clingo's lexical rules. What is not clingo also becomes a token, for the parser to
 * complain about. */
#ifndef SYNTAX_PARSE_SCANNER_H
#define SYNTAX_PARSE_SCANNER_H

#include "syntax/load/respelling.h"
#include "syntax/parse/token.h"

typedef struct Scanner Scanner;

/* Scans `span` of `file`. What clingo spells otherwise goes to `respellings`, unless that is NULL.
 */
Scanner *scanner_new(Arena *arena, const SourceFile *file, Span span, Respellings *respellings);

/* Gives TOKEN_END from the end on. */
Token scanner_next(Scanner *scanner);

/* The value of a TOKEN_NUMBER. As in clingo, it wraps around, and then `wraps` is set. */
uint32_t scanner_number(Slice digits, bool *wraps);

#endif
