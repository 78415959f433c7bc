/* What a model pays, by priority, statement and tuple. The objective is joined against the model,
 * so nothing is grounded, and the model need not have costs from clingo.
 *
 * The objective is one set of tuples. A tuple counts once, however many instances give it, and is
 * booked to the first statement that does; so the statements of a level add up to its total. */
#ifndef MODELS_BILL_H
#define MODELS_BILL_H

#include "problem/world.h"
#include "reduct/compile/clause.h"

/* An instance of an element of the objective, whose body holds. */
typedef struct {
    Symbol tuple; /* (weight, priority, terms...); #maximize negates a weight that is a number */
    const Statement *statement;
    const Clause *clause;
    const Symbol *bindings;
    SymbolVec atoms;  /* the true ones of its body, and then those that its aggregates count */
    uint32_t in_body; /* how many are of the first kind */
    SymbolVec absent; /* patterns, under `not` */
} Charge;

typedef struct {
    Symbol terms; /* as in a charge */
    int32_t weight, priority;
    const Charge *charges; /* at least one, by statement */
    uint32_t charge_count;
} BillTuple;

/* What one statement adds to one level. */
typedef struct {
    const Statement *statement;
    int64_t total;
    VEC(BillTuple) tuples; /* the heaviest first, whatever their sign */
} BillItem;

typedef struct {
    int32_t priority;
    int64_t total;
    int64_t debit;       /* the sum of the positive weights */
    VEC(BillItem) items; /* the heaviest first; none if nothing is paid */
} BillLevel;

/* The instances of one statement, at all priorities. */
typedef struct {
    const Statement *statement;
    bool is_grounded;
    uint32_t charges;    /* whose weight and priority are numbers */
    uint32_t weighty;    /* those whose weight is not 0 */
    bool may_be_swapped; /* a priority other than 0 is a variable, or stands by a fixed weight */
    VEC(Charge) ignored; /* those with other terms there, which clingo leaves out */
} StatementUse;

typedef struct {
    World *world;
    /* The highest first. One at which nothing is paid is known only if its priority is written. */
    VEC(BillLevel) levels;
    VEC(StatementUse) uses; /* in reading order */
    bool lacks_levels;      /* clingo counts more, at which nothing is paid */
    bool is_partial;        /* clingo's costs are others, by a theory or by several ground calls */
} Bill;

/* It is an internal error if the totals contradict costs that clingo gave for the model, unless a
 * theory may add some, or clingo may have lost a tuple between two ground calls. */
Status bill_of(Arena *arena, World *world, Bill *bill);

/* The tuples with a weight that `bill` has and `other` lacks. It has no `uses`. */
Bill bill_without(Arena *arena, const Bill *bill, const Bill *other);

/* NULL if it has none. */
const BillLevel *bill_level(const Bill *bill, int32_t priority);

static inline bool level_is_weightless(const BillLevel *level) {
    return level->total == 0 && level->debit == 0;
}

static inline bool use_is_idle(const StatementUse *use) {
    return use->charges == 0 && use->ignored.count == 0;
}

#endif
