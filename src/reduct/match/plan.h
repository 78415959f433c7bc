/* The order in which a conjunction is joined, given which variables are bound at the start. */
#ifndef REDUCT_MATCH_PLAN_H
#define REDUCT_MATCH_PLAN_H

#include "reduct/compile/inequalities.h"
#include "reduct/match/atoms.h"

typedef enum {
    MOVE_TEST,      /* everything that the conjunct reads is bound */
    MOVE_UNIFY,     /* `pattern` against the value of `value` */
    MOVE_SCAN,      /* each atom that `index` gives */
    MOVE_ENUMERATE, /* each number of an interval */
    MOVE_ASSIGN,    /* `pattern` against the value of an aggregate */
    MOVE_GUESS,     /* each number that the comparisons allow for the one slot in `binds` */
} MoveKind;

typedef struct {
    MoveKind kind;
    const Conjunct *conjunct;
    const Expr *pattern, *value;
    AtomIndex *index; /* also for testing `not p(_)` */
    bool by_index;
    IdVec binds;
} Move;

typedef struct Plan {
    struct Plan *next;
    const bool *given; /* for each of the conjunction's slots, whether it starts bound */
    VEC(Move) moves;
    bool is_safe; /* otherwise some variable can never be bound, and nothing matches */
    bool is_void; /* a comparison that is left over is never defined, so not even leniency helps */
    SlotRanges ranges; /* outside which clingo passes over a match */
    double cost;       /* a guess at the number of partial matches */
} Plan;

/* Plans are cached in the conjunction. */
const Plan *plan_for(Atoms *atoms, Conjunction *conjunction, const Symbol *bindings);

#endif
