/* Applying one way to the values of its premises: the product of sums, multiplied out. */
#ifndef CAUSAL_COMBINE_H
#define CAUSAL_COMBINE_H

#include "causal/derivation.h"

typedef struct Combiner Combiner;

/* A proof of each cause of a premise. None means that the premise is not available. */
typedef struct {
    const DerivationId *items;
    uint32_t count;
} Alternatives;

/* Returns false to stop. `children` suit derivation_make. */
typedef bool CombinationVisitor(void *context, const DerivationId *children, uint32_t count);

Combiner *combiner_new(Arena *arena, Derivations *derivations);

/* Visits enough choices of premises and of their proofs to give every cause of the product.
 * `premises` has an entry for each premise of the way, and is read before the first visit.
 * False if the visitor stops, the budget runs out, or over `most` partial products are open. */
bool combine(Combiner *combiner, WayId way, const Alternatives *premises, uint32_t most,
             Budget *budget, CombinationVisitor *visit, void *context);

#endif
