/* Statements as the matcher sees them. A statement gives one clause for each head atom that it
 * can derive and each way of resolving its pools. */
#ifndef REDUCT_COMPILE_CLAUSE_H
#define REDUCT_COMPILE_CLAUSE_H

#include "reduct/terms/expr.h"

typedef enum {
    CONJUNCT_HEAD,       /* `term` equals the slot, which the asker may have bound */
    CONJUNCT_ATOM,       /* `term` is true; the slot gets that atom */
    CONJUNCT_ABSENT,     /* `not term` */
    CONJUNCT_PRESENT,    /* `not not term` */
    CONJUNCT_COMPARISON, /* `term relation other`, with any `not` already applied */
    CONJUNCT_INTERVAL,   /* the slot is in `term..other` */
    CONJUNCT_DEFINED,    /* `term` has no undefined operation; for the parts of a head */
    CONJUNCT_FALSE,      /* `#false` */
    CONJUNCT_AGGREGATE,  /* a conditional literal too */
    CONJUNCT_CALL,       /* `term` is a CALL_GAVE that was observed; the slot is its result */
    CONJUNCT_THEORY,     /* `term` is a THEORY_FAILS that was not observed */
} ConjunctKind;

/* Whether clingo matches an atom in which a product overflows; see overflow.h. */
typedef enum { OVERFLOW_NONE, OVERFLOW_DOUBTFUL, OVERFLOW_FAILS } Overflow;

typedef struct Collection Collection;

typedef struct {
    ConjunctKind kind;
    Relation relation;
    Slot slot;
    const Expr *term, *other;
    const Collection *collection;
    const Literal *source; /* NULL for the head, intervals, calls and CONJUNCT_DEFINED */
    Overflow overflow;
    bool may_not_wrap; /* a comparison of sums, from which clingo infers ranges: see inequalities.h
                        */
} Conjunct;

typedef VEC(Conjunct) ConjunctVec;

/* `f(X)`, of the conjunct for `@f(X)`. */
static inline const Expr *conjunct_call(const Conjunct *call) {
    return call->term->arguments[0];
}

typedef struct {
    ConjunctVec conjuncts; /* in the order written */
    IdVec slots;           /* all that it reads or binds, ascending */
    struct Plan *plans;    /* a cache, for one model */
} Conjunction;

/* Sets `slots` from the conjuncts. */
void conjunction_find_slots(Arena *arena, Conjunction *conjunction);

/* In these two, `kinds` is a set of ConjunctKind, as bits. */
bool conjunction_has(const Conjunction *conjunction, uint32_t kinds);
Conjunction *conjunction_of_kinds(Arena *arena, const Conjunction *whole, uint32_t kinds);

/* With a copy of the conjunct, so that it can be matched alone. */
Conjunction *conjunction_of(Arena *arena, const Conjunct *conjunct);

/* An element of an aggregate, of a disjunction or of a conditional literal. */
typedef struct {
    ExprVec tuple;
    Conjunction *condition; /* in bare braces it includes the literal */
    /* For `literal : condition` in a body or a disjunction: the literal, once for each way of
     * resolving its pools. */
    VEC(Conjunction *) consequents;
    /* In a disjunction: each consequent without its literal, to count the literals that it has. */
    VEC(Conjunction *) expansions;
    IdVec local_slots;
    const Element *source; /* NULL for a disjunct without a condition */
} Member;

typedef VEC(Member) MemberVec;

typedef struct {
    Relation relation; /* with the aggregate on the left */
    const Expr *term;
} Limit;

/* A body aggregate, or a conditional literal, which asks for a consequent of every match. */
struct Collection {
    bool is_conditional;
    AggregateFunction function;
    Sign sign;
    VEC(Limit) limits;
    MemberVec members;
    IdVec input_slots; /* the variables of the rule that its members mention */
    uint32_t id;       /* distinct for each collection of a program */
};

typedef enum {
    CLAUSE_FACT, /* with pools or intervals; a plain fact needs no clause */
    CLAUSE_RULE,
    CLAUSE_CHOICE,
    CLAUSE_DISJUNCTION,
    CLAUSE_EXTERNAL,
    CLAUSE_BODY,  /* the body alone, for a statement that derives nothing */
    CLAUSE_QUERY, /* an annotation or a pattern */
} ClauseKind;

/* When a part is grounded: first, by <incmode>, or at some stages of --part. */
typedef enum { PHASE_NEVER, PHASE_BASE, PHASE_STEP, PHASE_CHECK, PHASE_STAGED } Phase;

/* One label of a causal term. */
typedef struct {
    const Expr *term;
    ExprVec fillers;
    const uint32_t *holes; /* as in LabelSlot */
} LabelExpr;

typedef struct {
    ClauseKind kind;
    Phase phase;
    const Statement *statement; /* NULL for a query */
    const Expr *head;           /* NULL for CLAUSE_BODY */
    Slot head_slot;
    Slot step_slot; /* the part's first parameter, which the asker binds; NO_ID for none */
    uint32_t parameter_count;
    Conjunction *body;   /* with the head, and the condition of the head element */
    MemberVec disjuncts; /* the elements of a disjunction that may give another atom */

    /* NO_SYMBOL for a slot that the user did not name. The statement's global variables come
     * first, in order of first occurrence. */
    SymbolVec slot_names;
    uint32_t global_count;
    IdVec instance_slots; /* those that determine an instance */

    VEC(LabelExpr) labels;                 /* one for each slot of the written label */
    ExprVec name_arguments;                /* of the generated label, `r3(...)` */
    SymbolVec functions, nested_functions; /* that it calls itself, and within its elements */
    bool may_repeat; /* two clauses of the statement may give the same ground rule */
} Clause;

typedef VEC(const Clause *) ClauseVec;

static inline bool clause_is_parameter(const Clause *clause, Slot slot) {
    return slot - clause->step_slot < clause->parameter_count;
}

/* The slot of the part's parameter with that name, or NO_ID. */
Slot clause_parameter(const Clause *clause, Name name);

#endif
