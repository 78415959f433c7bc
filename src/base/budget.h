/* A bound on work that may be exponential. It counts steps, not seconds, so that the same input
 * gives the same output on every machine. */
#ifndef BASE_BUDGET_H
#define BASE_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

/* The one budget, of about as many steps as take a few milliseconds. Every bound on work is a share
 * or a multiple of it, or else is in proportion to the input. */
enum { WORK_UNIT = 1000 * 1000 };

/* For a search by clingo, whose conflicts are dearer than steps. */
enum { CONFLICT_UNIT = WORK_UNIT / 10 };

/* For work on a reduct with so many ground rules: these steps, and a few passes over it. */
static inline int64_t work_on_reduct(int64_t steps, uint32_t ways) {
    enum { STEPS_PER_WAY = 400 };
    return steps + (int64_t)ways * STEPS_PER_WAY;
}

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
