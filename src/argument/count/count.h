/* Contradictions by number, which propagation cannot see, and search takes exponentially long for:
 * 31 pots, and 6 firings of 5. */
#ifndef ARGUMENT_COUNT_COUNT_H
#define ARGUMENT_COUNT_COUNT_H

#include "argument/propagator.h"
#include "base/budget.h"

/* Propagation must have stalled. NO_ID if no count is found. */
InferenceId count_contradiction(Propagator *propagator, Budget *budget);

/* Enough for one attempt, in proportion to the circuit. */
Budget count_budget(const Circuit *circuit);

#endif
