/* The argument checker. It shares nothing with the propagator: it reads the ground rules, not the
 * circuit, and only evaluates forwards. */
#ifndef ARGUMENT_CHECK_H
#define ARGUMENT_CHECK_H

#include "argument/inference.h"

/* Whether each inference follows from its premises, and the last depends on no supposition. `used`
 * is as inferences_used gives it. A search is clingo's word, and is taken as that. */
bool argument_is_valid(Arena *scratch, const Ground *ground, const Inferences *inferences,
                       Ids used);

#endif
