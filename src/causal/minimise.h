/* Whether a cause is in the canonical form of its atom's value, without computing that value. */
#ifndef CAUSAL_MINIMISE_H
#define CAUSAL_MINIMISE_H

#include "causal/fixpoint.h"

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

/* Proofs of the node that use no removed way, among which are all that absorb `ceiling`. False if
 * that is not sure. They last until `fixpoint` is used again. */
bool find_rival_proofs(Arena *scratch, CauseStore *causes, Fixpoint *fixpoint, NodeId node,
                       Cause ceiling, Removal removal, Budget *budget, Alternatives *rivals);

typedef struct {
    DerivationId proof;
    bool is_minimal; /* false if that is undecided */
} FoundCause;

/* The same proof if nothing is found to absorb its cause, else a proof that does.
 * It refocuses `fixpoint`. */
FoundCause minimise(Arena *scratch, Derivations *derivations, Fixpoint *fixpoint,
                    DerivationId proof, Budget *budget);

#endif
