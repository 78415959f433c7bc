/* Where clingo reads a run of signs, such as `<:>` or `;.`, as one operator: in the tuples and the
 * guard of a theory atom, and in the inner braces of a #theory. Conditions are read as usual. */
#ifndef SYNTAX_PARSE_THEORY_CONTEXT_H
#define SYNTAX_PARSE_THEORY_CONTEXT_H

#include "syntax/parse/token.h"

typedef enum {
    OUTSIDE_THEORY,
    IN_THEORY_NAME,
    IN_THEORY_TUPLE,
    IN_THEORY_CONDITION,
    IN_THEORY_GUARD,
    IN_THEORY_DEFINITION,
} TheoryRegion;

/* Zeroed at the start of a statement. */
typedef struct {
    TheoryRegion region;
    int32_t open;      /* brackets, since the `&` or the #theory */
    bool follows_term; /* so `&` is arithmetic, and `|` closes an absolute value */
} TheoryContext;

/* Moves past a token, and tells whether the next one may be a theory's operator. */
bool theory_context_pass(TheoryContext *context, TokenKind kind);

#endif
