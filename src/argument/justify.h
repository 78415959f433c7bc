/* Turning the propagator's reasons into inferences, only for the values that are asked about. */
#ifndef ARGUMENT_JUSTIFY_H
#define ARGUMENT_JUSTIFY_H

#include "argument/propagator.h"

/* The gate is an atom that has a value. */
InferenceId justify_atom(Propagator *propagator, GateId gate);

/* The consequence is a denial that is true, or the negation of a true atom that is unfounded. */
InferenceId justify_contradiction(Propagator *propagator, Consequence consequence);

InferenceId justify_cycle(Propagator *propagator, Ids edges);

/* Its premises are the values of the gates in `known`, and what makes each signal in `demanded` a
 * demand. */
InferenceId justify_count(Propagator *propagator, const Reckoning *reckoning, Ids demanded,
                          Ids known);

#endif
