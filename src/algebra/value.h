/* Causal values: sums of causes, none of which absorbs another. */
#ifndef ALGEBRA_VALUE_H
#define ALGEBRA_VALUE_H

#include "algebra/order.h"

/* No causes is the value 0. A value is immutable, and lives in the arena that made it. */
typedef struct {
    const Cause *causes;
    uint32_t count;
} Value;

/* What the operations work with. Once the budget is exhausted their results mean nothing, so a
 * caller computes freely and checks budget_exhausted at the end. */
typedef struct {
    Arena *arena;
    CauseStore *store;
    Budget *budget;
} Algebra;

#define VALUE_ZERO ((Value){0})

Value value_one(void);
bool value_is_one(Value value);
Value value_of_cause(const Algebra *algebra, Cause cause);

/* The sum of the causes: those that another absorbs are dropped, and the order is kept. */
Value value_of_causes(const Algebra *algebra, const Cause *causes, uint32_t count);

Value value_add(const Algebra *algebra, Value left, Value right);
Value value_multiply(const Algebra *algebra, Value left, Value right);
Value value_apply(const Algebra *algebra, Value left, Value right);

/* Whether `weak ≤ strong`. */
Verdict value_below(const Algebra *algebra, Value weak, Value strong);
Verdict value_equal(const Algebra *algebra, Value left, Value right);

/* `w·b + p·a * s·a`, `0` or `1`. False, with nothing written, if a cause is too large. */
bool value_write(Text *out, CauseStore *store, Value value);

#endif
