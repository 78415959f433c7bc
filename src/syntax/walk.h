/* Visiting the terms and the predicates of a statement, in the order of the text. */
#ifndef SYNTAX_WALK_H
#define SYNTAX_WALK_H

#include "syntax/program.h"

typedef enum {
    USE_HEAD,     /* the statement can derive it */
    USE_PREMISE,  /* a positive atom of the body, or of the condition of an element of a choice */
    USE_MONOTONE, /* within an aggregate or a conditional literal that more true atoms only help */
    USE_TEST,     /* any other, such as one under `not` */
} AtomUse;

/* Either function may be NULL. */
typedef struct {
    /* Each term and each subterm. It is local within an element of an aggregate, and within a
     * conditional literal. */
    void (*on_term)(void *context, const Term *term, bool is_local);
    void (*on_atom)(void *context, Signature predicate, AtomUse use);
    const Symbols *symbols; /* for on_atom */
    void *context;
} Walker;

/* Its head and its body; not its label, nor the tuples of an objective or an #edge. */
void walk_statement(const Walker *walker, const Statement *statement);

void walk_body(const Walker *walker, Literals body);

/* As an element of an aggregate in a body. */
void walk_element(const Walker *walker, const Element *element);

typedef struct {
    uint32_t predicate; /* an index into Program.predicates */
    AtomUse kind;
} PredicateUse;

typedef struct {
    Arena *arena;
    const Program *program;
    VEC(PredicateUse) list;
} Uses;

/* Replaces the list by those of the statement, with the conditions of an objective. */
void find_uses(Uses *uses, const Statement *statement);

/* Whether the walk meets a term of this kind. */
bool statement_has_term(const Statement *statement, TermKind kind);

#endif
