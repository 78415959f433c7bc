/* The reason for a finding, as a true equation. It has the values themselves if they are short, and
 * otherwise what they are the values of. All work within a question, and allocate in `arena`. */
#ifndef REDUNDANCY_EQUATIONS_H
#define REDUNDANCY_EQUATIONS_H

#include "redundancy/absorption.h"
#include "redundancy/finding.h"

/* NO_SYMBOL for an aggregate. */
static inline Symbol atom_of_node(const Reduct *reduct, NodeId node) {
    return node_is_atom(reduct, node) ? reduct_node(reduct, node)->subject : NO_SYMBOL;
}

/* `a * a·b = a·b`, where the value of `premise` is at least the product of `others`. */
FindingEquation premise_equation(Arena *arena, Inquiry *inquiry, NodeId premise,
                                 const IdVec *others);

/* `a + a·b = a`. `absorbers` are proofs that absorb all that the way gives; with none, the whole
 * value of its head stands in. */
FindingEquation rule_equation(Arena *arena, Inquiry *inquiry, WayId way, const IdVec *absorbers);

FindingEquation cause_equation(Arena *arena, Inquiry *inquiry, WayId way,
                               const Absorption *absorption);
FindingEquation chain_equation(Arena *arena, Inquiry *inquiry, WayId way,
                               const Absorption *absorption);

#endif
