/* Redundant premises: those that the product of a rule's other premises absorbs, apart from 1. */
#ifndef REDUNDANCY_PREMISES_H
#define REDUNDANCY_PREMISES_H

#include "redundancy/budgeted_values.h"

/* Another premise of the way, all of whose proofs hold a proof of `premise`; else NO_ID. */
NodeId premise_dependant(const Inquiry *inquiry, WayId way, NodeId premise);

Verdict premise_is_redundant(Inquiry *inquiry, WayId way, NodeId premise);

/* Within a question: whether the value of `premise` is at least the product of `others`. */
Verdict premise_follows(Inquiry *inquiry, NodeId premise, const IdVec *others);

/* The literal that an atom among the premises stands for; of several, the last. */
const Conjunct *premise_conjunct(Reduct *reduct, WayId way, NodeId premise);

/* A variable that the rest of the rule uses and no other atom of its body binds, or NO_SYMBOL. */
Name premise_bound_variable(Reduct *reduct, WayId way, NodeId premise);

#endif
