/* Parts of a clause as text, with the values of the variables that are bound. */
#ifndef REDUCT_COMPILE_CLAUSE_WRITE_H
#define REDUCT_COMPILE_CLAUSE_WRITE_H

#include "reduct/compile/clause.h"

typedef struct {
    Symbols *symbols;
    const Clause *clause;
    const Symbol *bindings;
} ClauseWriter;

/* Its value if it has one. Otherwise an unbound variable keeps its name, or is `_`. */
void expr_write(Text *out, const ClauseWriter *writer, const Expr *expr);

/* `edge(1,2)`, `not seat(bob,_)`, `17 < 18`, `#count { V : votes(V) } >= 2` */
void conjunct_write(Text *out, const ClauseWriter *writer, const Conjunct *conjunct);

/* The statement's head, as written but for the values of its global variables. */
void clause_write_head(Text *out, const ClauseWriter *writer);

/* Whether the user wrote it as a literal, and it says more than `3 = 3`. */
bool conjunct_is_telling(const Conjunct *conjunct);

#endif
