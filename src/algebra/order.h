/* The order of causes, tested on their DAGs. */
#ifndef ALGEBRA_ORDER_H
#define ALGEBRA_ORDER_H

#include "algebra/cause.h"
#include "base/budget.h"

/* Whether `weak ≤ strong`: each chain of `strong` is a subsequence of some chain of `weak`, so
 * that `strong + weak = strong`. This is coNP-hard, hence the budget; the verdict is
 * open only if the budget is exhausted. Ordinary proofs take a few steps for each node. */
Verdict cause_absorbs(CauseStore *store, Cause strong, Cause weak, Budget *budget);

#endif
