/* The tree extractor: from a derivation to the steps of a checked proof. */
#ifndef PROOF_EXTRACT_H
#define PROOF_EXTRACT_H

#include "causal/derivation.h"
#include "proof/proofs.h"

Proofs *proofs_new(Arena *arena, Derivations *derivations, Diagnostics *diagnostics);

/* Adds the steps of the derivation of an atom that are not there yet, and gives its last. Each new
 * step is checked; a step that fails is an internal error. */
Status proofs_add(Proofs *proofs, DerivationId derivation, StepId *last);

#endif
