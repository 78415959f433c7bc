/* #edge forbids cycles. */
#ifndef ARGUMENT_CYCLES_H
#define ARGUMENT_CYCLES_H

#include "argument/propagator.h"

/* The contradiction, if the edges that are known to be present form a cycle; else NO_ID. */
InferenceId find_edge_cycle(Propagator *propagator);

#endif
