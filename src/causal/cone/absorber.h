/* Whether a cause is at most a node's value, without computing that value. */
#ifndef CAUSAL_CONE_ABSORBER_H
#define CAUSAL_CONE_ABSORBER_H

#include "causal/valuation.h"

/* Ways that count as removed from the reduct. Zeroed, it removes none. */
typedef struct {
    const WayId *ways;
    uint32_t count;
    const bool *is_removed; /* by way; may be NULL */
} Removal;

static inline bool removal_has(const Removal *removal, WayId way) {
    return ids_contain(removal->ways, removal->count, way) ||
           (removal->is_removed != NULL && removal->is_removed[way]);
}

/* Looks for a proof of a ranked node that uses no removed way, and whose cause absorbs `cause`. */
Verdict find_absorber(Valuation *valuation, NodeId node, Cause cause, Removal removal,
                      Budget *budget, DerivationId *absorber);

#endif
