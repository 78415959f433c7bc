/* What to do when true atoms of a component are left without a proof.
 *
 * That is legitimate in three cases: a cycle that passes through an aggregate which needs all its
 * tuples, a disjunction whose other true atoms only seem to satisfy it, and an external atom whose
 * rules only derive it from itself. */
#ifndef CAUSAL_UNPROVED_ATOMS_H
#define CAUSAL_UNPROVED_ATOMS_H

#include "causal/ranking.h"

typedef struct {
    const Ranking *ranking;
    const NodeId *members;
    uint32_t count;
    uint32_t next; /* the member to try first */
} Rescue;

/* Changes the reduct so that a way of an unranked member has all that it needs, and returns that
 * way; NO_ID if none of the cases applies. */
WayId rescue_next(Rescue *rescue);

#endif
