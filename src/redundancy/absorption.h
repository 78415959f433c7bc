/* Absorbed causes and chains, each found at the rule where it first becomes so. The proofs that
 * count are those of a rule applied to causes in the values of its premises. */
#ifndef REDUNDANCY_ABSORPTION_H
#define REDUNDANCY_ABSORPTION_H

#include "algebra/chains.h"
#include "redundancy/budgeted_values.h"

typedef struct {
    DerivationId proof;    /* that ends with the rule */
    DerivationId stronger; /* for a cause: the proof that absorbs it; else NO_ID */
    Chain chain, longer;   /* for a chain: both up to the premises of the rule */
} Absorption;

Verdict rule_has_absorbed_cause(Inquiry *inquiry, WayId way, Absorption *found);

/* The chains are allocated in the inquiry's arena. */
Verdict rule_has_absorbed_chain(Inquiry *inquiry, WayId way, Absorption *found);

/* Whether a premise is on a cycle with the head. */
bool rule_is_recursive(const Inquiry *inquiry, WayId way);

#endif
