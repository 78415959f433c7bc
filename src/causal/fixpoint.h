/* Iterates the direct-consequences operator to its fixpoint, on the reduct below a node.
 * It gives whole values, with a proof of each cause, for as long as they stay small. */
#ifndef CAUSAL_FIXPOINT_H
#define CAUSAL_FIXPOINT_H

#include "causal/combine.h"

/* Narrows the computation. Either function may be NULL. */
typedef struct {
    /* Whether a way may be used with this cause of its label. */
    bool (*admits)(void *context, WayId way, Cause label);
    /* Whether a cause is of no use, nor anything derived from it. `is_first` says that its node has
     * no other cause yet, so that keeping it is cheap. */
    bool (*prunes)(void *context, Cause cause, bool is_first, Budget *budget);
    void *context;
} Narrowing;

typedef struct Fixpoint Fixpoint;

/* It starts with no focus. */
Fixpoint *fixpoint_new(Arena *arena, Derivations *derivations);

/* Forgets every value, in time proportional to the work done since the last call. */
void fixpoint_refocus(Fixpoint *fixpoint, Narrowing focus);

/* Computes the value of a ranked node. False if the budget runs out, or a node below has more than
 * `most` causes. Successes and failures are both remembered, until a larger `most` is asked for. */
bool fixpoint_reach(Fixpoint *fixpoint, NodeId node, uint32_t most, Budget *budget);

/* After success, a proof of each cause of the node or of any below it. After failure, whatever had
 * been found. Valid until the next call of fixpoint_reach. */
Alternatives fixpoint_proofs(Fixpoint *fixpoint, NodeId node);

#endif
