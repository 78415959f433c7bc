/* The reason for a finding, as a true equation. It has the values themselves if they are short, and
 * otherwise `I(p)` for the value of `p`. All work within a question, and allocate in `arena`. */
#ifndef REDUNDANCY_EQUATIONS_H
#define REDUNDANCY_EQUATIONS_H

#include "redundancy/absorption.h"

/* `a * a·b = a·b`, where the value of `premise` is at least the product of `others`. */
const char *premise_equation(Arena *arena, Inquiry *inquiry, NodeId premise, const IdVec *others);

/* `a + a·b = a`. `absorbers` are proofs that absorb all that the way gives; with none, the whole
 * value of its head stands in. */
const char *rule_equation(Arena *arena, Inquiry *inquiry, WayId way, const IdVec *absorbers);

const char *cause_equation(Arena *arena, Inquiry *inquiry, WayId way, const Absorption *absorption);
const char *chain_equation(Arena *arena, Inquiry *inquiry, WayId way, const Absorption *absorption);

#endif
