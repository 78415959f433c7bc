/* The state of compiling one clause, shared by the compile_*.c files.
 *
 * Pools are resolved by compiling the same syntax again and again. Each pool met takes its
 * alternative from the next digit of an odometer, which is then advanced until it runs out. */
#ifndef REDUCT_COMPILE_SCOPE_H
#define REDUCT_COMPILE_SCOPE_H

#include "reduct/compile/compile.h"

typedef struct {
    uint32_t choice, alternatives;
} Digit;

typedef struct {
    VEC(Digit) digits;
    uint32_t next;
} Odometer;

/* A rule, or an element within it. It gathers one conjunction. */
typedef struct Scope {
    Compiler *compiler;
    Clause *clause;
    Odometer *odometer;
    Conjunction *conjunction;
    const struct Scope *enclosing; /* a condition, whose local variables a consequent sees */
    IdVec own_slots;               /* its local variables, intervals and `_` */
    ExprVec distinguishers;        /* what tells its instances apart, beyond global variables */
    IdVec unrecorded;              /* local variables that have occurred only in pools */
    SymbolVec alternatives;        /* the number of the one taken, for each pool so far */
    bool is_nested;
    bool under_not, in_pool, has_pool;
} Scope;

/* Moves to the next combination of alternatives; false after the last. */
bool odometer_advance(Odometer *odometer);

/* A scope with an empty conjunction, in the clause of `outer`. */
Scope scope_nested(const Scope *outer, Odometer *odometer);

/* Finishes and returns the conjunction. */
Conjunction *scope_close(Scope *scope);

/* Which of `count` alternatives to take this time. */
uint32_t scope_choose(Scope *scope, uint32_t count);

Slot scope_new_slot(Scope *scope, Name name);
void scope_mention(Scope *scope, Slot slot);
void scope_add(Scope *scope, Conjunct conjunct);

/* A wildcard has no value, but a label, or the tuple of `{not p(_)}`, needs one. */
const Expr *scope_fill_wildcards(const Scope *scope, const Expr *expr);

/* These add a conjunct to the scope for each interval and each call in the term. */
const Expr *compile_term(Scope *scope, const Term *term);
const Expr *compile_atom(Scope *scope, const Term *atom);

/* The atom of one of several head elements. Like the value of a pool, it tells instances apart. */
const Expr *compile_alternative_atom(Scope *scope, const Term *atom);

void compile_literal(Scope *scope, const Literal *literal);
void compile_literals(Scope *scope, Literals literals);

/* Appends the members for `literal : condition`, with the literal as their consequents. */
void compile_conditional(Scope *scope, const Element *element, MemberVec *members);

#endif
