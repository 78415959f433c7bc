/* Further proofs of a node, one at a time, for values too large to compute whole.
 *
 * A variant is a proof that has been accepted, with one thing changed: a node derived another way,
 * or a quorum with another tuple. The change is made wherever the proof uses that subproof, and
 * later also at just one use. Each variant costs time linear in the proof. Their causes may repeat
 * or be absorbed; the caller decides which to accept. */
#ifndef CAUSAL_VARIANTS_H
#define CAUSAL_VARIANTS_H

#include "causal/derivation.h"

typedef struct Variants Variants;

typedef struct {
    DerivationId proof;
    bool is_uniform; /* known to have one derivation of each node */
    uint32_t size;   /* the derivations in the proof that it was made from */
} Alternative;

/* `original` counts as accepted. */
Variants *variants_new(Arena *arena, Derivations *derivations, DerivationId original);

/* The lowest variants come roughly first. False when there are no more, or no budget. */
bool variants_next(Variants *variants, Budget *budget, Alternative *variant);

/* Lets later variants start from this proof. */
void variants_accept(Variants *variants, DerivationId proof);

#endif
