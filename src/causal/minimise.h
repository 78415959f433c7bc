/* Whether a cause is in the canonical form of its atom's value, without computing that value. */
#ifndef CAUSAL_MINIMISE_H
#define CAUSAL_MINIMISE_H

#include "causal/fixpoint.h"

typedef struct {
    DerivationId proof;
    bool is_minimal; /* false if that is undecided */
} FoundCause;

/* The same proof if nothing is found to absorb its cause, else a proof that does.
 * It refocuses `fixpoint`. */
FoundCause minimise(Arena *scratch, Derivations *derivations, Fixpoint *fixpoint,
                    DerivationId proof, Budget *budget);

#endif
