/* The leaves of a statement's terms, each with where it stands: what is needed to say why a
 * variable is bound, local or unsafe. */
#ifndef SYNTAX_OCCURRENCES_H
#define SYNTAX_OCCURRENCES_H

#include "syntax/ast.h"

typedef enum {
    SITE_HEAD,       /* an atom that the statement can derive */
    SITE_PREMISE,    /* a positive atom of the body or of a condition, or one that braces count */
    SITE_NEGATED,    /* an atom under `not` */
    SITE_CONSEQUENT, /* a positive atom before the colon of a conditional literal */
    SITE_COMPARISON,
    SITE_BOUND, /* of an aggregate */
    SITE_TUPLE, /* also a term of a theory atom */
} Site;

typedef struct {
    const Term *term; /* a variable, `_` or a ground term, which may be a whole atom */
    Site site;
    const Literal *literal;     /* the atom or the comparison; else NULL */
    const Element *element;     /* around it; NULL where a variable is global */
    const Aggregate *aggregate; /* of that element, or that it bounds; else NULL */
    const Term *argument;       /* of the atom, or the side, bound or item, that it is part of */
    uint32_t position;          /* of that among its like */
    uint32_t depth;             /* of the function terms around it, within the argument */
    const Term *operation;      /* the outermost arithmetic or interval around it; else NULL */
} Occurrence;

typedef VEC(Occurrence) OccurrenceVec;

/* Replaces the contents of `list`. They come in the order of the text, except that the tuples of an
 * objective come first. */
void statement_occurrences(const Statement *statement, Arena *arena, OccurrenceVec *list);

/* The same, and also the ground term `f(a)` of a call `@f(a)`. */
OccurrenceVec all_leaves(Arena *arena, Head head, Literals body);

/* For leaving out the tuples of an objective or an #edge. */
static inline Head head_without_tuples(const Statement *statement) {
    return statement->head.kind == HEAD_NONE ? (Head){.tuples = {0}} : statement->head;
}

/* Whether an argument in its head or its body holds a term of this kind. */
bool statement_has_term(const Statement *statement, TermKind kind);

static inline bool occurrence_is_of(const Occurrence *occurrence, Name variable) {
    return occurrence->term->kind == TERM_VARIABLE && occurrence->term->symbol == variable;
}

/* The first that makes the variable global; NULL if it is local wherever it occurs. */
const Occurrence *occurrences_global(const OccurrenceVec *list, Name variable);

/* The first variable that has no occurrence which could give it a value; NULL if there is none. A
 * statement without one may still be unsafe. */
const Occurrence *occurrences_unbound(const OccurrenceVec *list);

/* In one element, or anywhere if that is NULL. */
uint32_t occurrences_count(const OccurrenceVec *list, Name variable, const Element *element);

/* The first of another variable that this one may be a slip for; NULL if there is none. */
const Occurrence *occurrences_lookalike(const OccurrenceVec *list, const Symbols *symbols,
                                        Name variable);

#endif
