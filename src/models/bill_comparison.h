/* The bills of two models, side by side. */
#ifndef MODELS_BILL_COMPARISON_H
#define MODELS_BILL_COMPARISON_H

#include "argument/rival.h"
#include "models/bill.h"

typedef struct {
    const Bill *ours, *theirs;
    Bill only_ours, only_theirs;
    VEC(CostLevel) levels;     /* of either bill, the highest first */
    const CostLevel *deciding; /* the highest at which the totals differ; NULL for a tie */
    /* That level, or in a tie the highest at which the tuples differ; NULL if none does. */
    const CostLevel *leading;
} BillComparison;

/* It borrows the bills. */
BillComparison bills_compare(Arena *arena, const Bill *ours, const Bill *theirs);

static inline bool bills_differ_at(const BillComparison *comparison, int32_t priority) {
    return bill_level(&comparison->only_ours, priority) != NULL ||
           bill_level(&comparison->only_theirs, priority) != NULL;
}

#endif
