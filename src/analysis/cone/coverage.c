#include "analysis/cone/coverage.h"

#include "algebra/order.h"
#include "analysis/cone/absorber.h"

Verdict atom_value_covers(World *world, const AtomCauses *value, Cause cause, Budget *budget) {
    for (uint32_t i = 0; i < value->cause_count; i++) {
        const Verdict verdict = cause_absorbs(world->causes, value->causes[i].cause, cause, budget);
        if (verdict != VERDICT_NO) {
            return verdict;
        }
    }
    DerivationId absorber;
    return value->complete
               ? VERDICT_NO
               : find_absorber(world->valuation, reduct_node_of(world->reduct, value->atom), cause,
                               (Removal){0}, budget, &absorber);
}
