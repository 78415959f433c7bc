/* The predicates of a statement, each with how it is used, in the order of the text. */
#ifndef SYNTAX_WALK_H
#define SYNTAX_WALK_H

#include "syntax/program.h"

typedef enum {
    USE_HEAD,     /* the statement can derive it */
    USE_PREMISE,  /* a positive atom of the body, or of the condition of an element of a choice */
    USE_MONOTONE, /* within an aggregate or a conditional literal that more true atoms only help */
    USE_TEST,     /* any other, such as one under `not` */
} AtomUse;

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

/* Only those that it can derive. */
void find_heads(Uses *uses, const Statement *statement);

/* Whether some choice or disjunction has it in its head. */
bool predicate_is_chosen(const Program *program, Signature signature);

#endif
