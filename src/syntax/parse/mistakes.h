/* Well-known mistakes, and the parts of clingo that causaldbg refuses. */
#ifndef SYNTAX_PARSE_MISTAKES_H
#define SYNTAX_PARSE_MISTAKES_H

#include "syntax/parse/parser.h"

/* Each function fails the parse if it recognises what is wrong with the parser's token `place`. */

/* The token is wrong wherever it stands: a typographic quote, a script, an unknown directive. */
void mistakes_of_spelling(Parser *parser, uint32_t place);

/* The token and a neighbour make an operator of another language, such as `=<`. */
void mistakes_of_pairs(Parser *parser, uint32_t place);

/* That, or the token is otherwise part of another language: gringo 3, a theory. */
void mistakes_of_dialect(Parser *parser, uint32_t place);

/* The dot of `X > 0.5.` ends the statement, and `term` is then taken for the head of the next. */
void mistakes_of_fractions(Parser *parser, Span term);

#endif
