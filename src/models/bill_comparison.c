#include "models/bill_comparison.h"

static int compare_priorities(const void *left, const void *right) {
    return COMPARE(((const CostLevel *)right)->priority, ((const CostLevel *)left)->priority);
}

BillComparison bills_compare(Arena *arena, const Bill *ours, const Bill *theirs) {
    BillComparison comparison = {ours, theirs, .only_ours = bill_without(arena, ours, theirs),
                                 .only_theirs = bill_without(arena, theirs, ours)};
    VEC_EACH (const BillLevel, level, &ours->levels) {
        const BillLevel *other = bill_level(theirs, level->priority);
        VEC_PUSH(arena, &comparison.levels,
                 (CostLevel){level->priority, level->total, other != NULL ? other->total : 0});
    }
    VEC_EACH (const BillLevel, level, &theirs->levels) {
        if (bill_level(ours, level->priority) == NULL) {
            VEC_PUSH(arena, &comparison.levels, (CostLevel){level->priority, 0, level->total});
        }
    }
    VEC_SORT(&comparison.levels, compare_priorities);
    VEC_EACH (const CostLevel, level, &comparison.levels) {
        if (level->ours != level->theirs) {
            comparison.leading = comparison.deciding = level;
            break;
        }
        if (comparison.leading == NULL && bills_differ_at(&comparison, level->priority)) {
            comparison.leading = level;
        }
    }
    return comparison;
}
