/* Finding a short argument for claims: by propagation, then counting, then suppositions. */
#ifndef ARGUMENT_PROVER_H
#define ARGUMENT_PROVER_H

#include "argument/propagator.h"

typedef struct {
    Propagator *propagator;
    InferenceId contradiction; /* or NO_ID; once there is one, nothing more can be propagated */
} Prover;

/* Draws all that follows from the program alone. */
Prover prover_new(Arena *arena, const Circuit *circuit, Inferences *inferences,
                  const bool *is_waived);

/* How far to go beyond supposing that a claim is false. Zero goes no further. */
typedef struct {
    uint64_t steps;
    uint32_t suppositions; /* in the argument */
} Patience;

/* `claims` are literals of open atoms, or else CONTRADICTION alone. Several are joined by one more
 * inference. NO_ID if no argument is found. */
InferenceId prove(Prover *prover, Ids claims, Patience patience);

#endif
