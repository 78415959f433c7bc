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

/* The same two, as new strings. */
const char *expr_spelling(Arena *arena, const ClauseWriter *writer, const Expr *expr);
const char *conjunct_spelling(Arena *arena, const ClauseWriter *writer, const Conjunct *conjunct);

/* The statement's head, as written but for the values of its global variables. */
void clause_write_head(Text *out, const ClauseWriter *writer);

typedef enum {
    BODY_NONE,
    BODY_WRITTEN, /* each literal that the author wrote */
    BODY_TELLING, /* but no equation, for an instance in which they all hold */
    BODY_OPEN,    /* but no equation that holds, for an instance in which some may not */
} BodyDetail;

/* How much of an instance is written. */
typedef struct {
    Symbol head; /* the atom that it gives; with NO_SYMBOL, the clause says */
    BodyDetail body;
    /* A clause may have more literals than the body that its author wrote. */
    uint32_t begin;     /* those before this offset in the sources are left out */
    const Literal *end; /* and so, unless it is NULL, are the statement's from here on */
} RuleForm;

/* `adult(ann) :- age(ann,17), 17 >= 18.` A choice is shown for the one atom that it gives, with
 * that element's condition in the body. */
void instance_write(Text *out, const ClauseWriter *writer, RuleForm form);

/* Only the body, after `lead` unless it is empty. */
void instance_write_body(Text *out, const ClauseWriter *writer, RuleForm form, const char *lead);

/* Whether the user wrote it as a literal, and it says more than `3 = 3`. */
bool conjunct_is_telling(const Conjunct *conjunct);

#endif
