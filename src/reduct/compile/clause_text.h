/* Clauses written back as clingo, with a variable for each interval and each positive `_`. The
 * values of the variables then name one ground instance. */
#ifndef REDUCT_COMPILE_CLAUSE_TEXT_H
#define REDUCT_COMPILE_CLAUSE_TEXT_H

#include "reduct/compile/clause_write.h"

typedef struct {
    Arena *arena;
    Clause *clause; /* a copy, in which every slot has a name */
    ClauseWriter writer;
    Text text;
    bool is_undefined; /* something that was written has no value, so clingo would drop the rule */
} ClauseText;

ClauseText clause_text_new(Arena *arena, Symbols *symbols, const Clause *clause);

/* Each of these returns a new string. */
const char *clause_text_expr(ClauseText *text, const Expr *expr);

/* `#true; a(X); not b(X)`. The head is left out, and NULL is the empty conjunction. */
const char *clause_text_body(ClauseText *text, const Conjunction *conjunction);

/* The number of global variables, and of the part's parameters. They are the first slots. */
static inline uint32_t clause_outer_slots(const Clause *clause) {
    return clause->global_count + clause->parameter_count;
}

#endif
