/* Redundant rules: a way whose removal leaves the value of its head unchanged. That is so exactly
 * when, without it, the head still has a proof that absorbs each cause that the way gives. */
#ifndef REDUNDANCY_RULES_H
#define REDUNDANCY_RULES_H

#include "causal/cone/absorber.h"
#include "redundancy/budgeted_values.h"

/* Whether a premise cannot be derived without the head. If so, and `premise` is not NULL, it is
 * stored there. */
Verdict rule_is_circular(const Inquiry *inquiry, WayId way, NodeId *premise);

/* How many ways of the atom could give a cause that does not tell which way it came from. */
uint32_t count_anonymous_rules(const Inquiry *inquiry, NodeId atom);

/* `anonymous` is that count for the way's head. */
Verdict rule_is_redundant(Inquiry *inquiry, WayId way, uint32_t anonymous);

/* What makes up for a way. */
typedef struct {
    WayId twin;   /* a way with no further premises and a label at least as strong, or NO_ID */
    IdVec proofs; /* else an absorber of each cause, in the arena of the question */
} Cover;

/* Within a question: whether the ways that are not removed make up for one that is. */
Verdict rule_is_covered(Inquiry *inquiry, WayId way, Removal removal, Cover *cover);

#endif
