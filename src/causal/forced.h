/* A linear test for minimality, for proofs whose labels are generated. */
#ifndef CAUSAL_FORCED_H
#define CAUSAL_FORCED_H

#include "causal/derivation.h"

/* True only if no other proof of the node can be made from the labels of this one. Its cause is
 * then minimal, and no other proof has a cause that is as strong. */
bool proof_is_forced(Arena *scratch, Derivations *derivations, DerivationId proof, Budget *budget);

#endif
