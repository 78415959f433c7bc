/* The program, rewritten so that its grounding tells which instance each ground rule is.
 *
 * The body of a statement moves to a rule for a *mark*, an atom that holds the values of its
 * variables. What can rule a model out is left as a mark alone, so that it can be switched off:
 *
 *     r(Y) :- r(X), in(X,Y).          m1(X,Y) :- r(X), in(X,Y).     r(Y) :- m1(X,Y).
 *     :- node(X), not r(X).           m2(X) :- node(X), not r(X).
 *     1 { in(X,Y) : e(X,Y) } :- n(X). { m3(X) } :- n(X).            { in(X,Y) : e(X,Y) } :- m3(X).
 *                                     m4(X) :- n(X), not 1 { in(X,Y) : e(X,Y) }.
 *
 * A mark whose body is all facts is a fact, so clingo settles exactly what it settles in the
 * original, and its grounding ends when the original's does. The braces around m3 only keep it from
 * being simplified out of the choice; the reader takes them off again. */
#ifndef GROUND_MARKING_H
#define GROUND_MARKING_H

#include "ground/dependencies.h"
#include "reduct/compile/compile.h"
#include "syntax/write/plain.h"

/* With the index of a schema, it names a mark. */
#define MARK_PREFIX "__cdbg"

typedef enum {
    SCHEMA_RULE,
    SCHEMA_CHOICE,
    SCHEMA_DISJUNCTION,
    SCHEMA_COST, /* its mark starts with a weight, a priority and a tuple */

    /* The requirements: what can rule a model out. */
    SCHEMA_CONSTRAINT, /* also a rule whose head is `not a`, `#false` or a comparison */
    SCHEMA_BOUNDS,     /* of a choice rule or a head aggregate */
    SCHEMA_COVER,      /* a disjunction with a condition, or with more than atoms, must be met */
    SCHEMA_CLASH,      /* `p` and `-p` exclude each other */
    SCHEMA_EDGE,       /* its mark starts with two nodes */
    SCHEMA_THEORY,     /* a theory atom in the head, which its mark derives */
    SCHEMA_ASSUMPTION,
} SchemaKind;

static inline bool schema_kind_is_requirement(SchemaKind kind) {
    return kind >= SCHEMA_CONSTRAINT;
}

/* A body whose instances are marked: one way of resolving the pools of one statement. */
typedef struct {
    SchemaKind kind;
    /* The user's. For a clash or an assumption, a constraint made for it, whose index is NO_ID. */
    const Statement *statement;
    const Clause *clause;   /* for a requirement with a head, its body goes on to deny the head */
    uint32_t family;        /* the first schema of this kind for the statement */
    uint32_t lead_count;    /* of the terms that the mark starts with */
    IdVec slots;            /* whose values follow those */
    const Literal *assumed; /* of an assumption */
} Schema;

typedef VEC(Schema) SchemaVec;

typedef struct {
    const Dependencies *dependencies;
    Literals assumptions;
    Time horizon;                /* of an incremental program */
    const Table *optional_facts; /* the indexes of the facts that become choices; may be NULL */
} MarkingRequest;

typedef struct {
    SchemaVec schemas; /* the statements' in reading order, then clashes and assumptions */
    const PlainProgram *plain;
    Slice extra;
} Marking;

/* The text lives in `scratch`, and the schemas in the compiler's arena. */
Marking marking_new(Compiler *compiler, Arena *scratch, const MarkingRequest *request);

#endif
