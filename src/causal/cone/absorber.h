/* Whether a cause is at most a node's value, without computing that value. */
#ifndef CAUSAL_CONE_ABSORBER_H
#define CAUSAL_CONE_ABSORBER_H

#include "causal/valuation.h"

/* Looks for a proof of a ranked node that uses no removed way, and whose cause absorbs `cause`. */
Verdict find_absorber(Valuation *valuation, NodeId node, Cause cause, Removal removal,
                      Budget *budget, DerivationId *absorber);

#endif
