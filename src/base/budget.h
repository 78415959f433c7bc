/* A bound on work that may be exponential. It counts steps, not seconds, so that the same input
 * gives the same output on every machine. */
#ifndef BASE_BUDGET_H
#define BASE_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    int64_t steps;
} Budget;

/* The answer to a question that a budget may leave open. */
typedef enum { VERDICT_NO, VERDICT_YES, VERDICT_UNDECIDED } Verdict;

static inline bool budget_exhausted(const Budget *budget) {
    return budget->steps < 0;
}

/* False once the budget is exhausted. */
static inline bool budget_spend(Budget *budget, int64_t steps) {
    budget->steps -= steps;
    return !budget_exhausted(budget);
}

#endif
