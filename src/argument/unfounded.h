/* Atoms on positive loops that nothing outside the loop can derive any more. */
#ifndef ARGUMENT_UNFOUNDED_H
#define ARGUMENT_UNFOUNDED_H

#include "argument/propagator.h"

/* Makes the negation of each such atom pending. False if there is none. */
bool offer_unfounded(Propagator *propagator);

/* Whether that search found the gate unfounded. `search` is a Consequence's source. */
bool was_unfounded(const Propagator *propagator, uint32_t search, GateId gate);

/* The first time on the trail after that search. */
uint32_t unfounded_time(const Propagator *propagator, uint32_t search);

#endif
