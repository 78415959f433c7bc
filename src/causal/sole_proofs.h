/* Two properties of a node that settle its causes without comparing any.
 *
 * A node is *sole* if it has a single proof. It is *faithful* if, everywhere below it, the labels
 * record each choice between proofs: no aggregate or sum offers one, and where an atom has several
 * ground rules, each has a label that no other rule has. A proof of a faithful node that uses one
 * rule for each atom is then the only proof that its labels allow, so its cause is minimal. */
#ifndef CAUSAL_SOLE_PROOFS_H
#define CAUSAL_SOLE_PROOFS_H

#include "causal/ranking.h"

typedef struct Traits Traits;

Traits *traits_new(Arena *arena);

/* Sets the flags in the ranks of a component that has just been ranked. */
void traits_assign(Ranking *ranking, const NodeId *members, uint32_t count, bool has_cycle);

#endif
