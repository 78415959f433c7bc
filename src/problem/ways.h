/* Every ground rule that gives an atom. Its causes may leave some out: a rule without a label
 * absorbs the others, and rules with equal labels give one cause. */
#ifndef PROBLEM_WAYS_H
#define PROBLEM_WAYS_H

#include "problem/world.h"

/* Appends a checked proof for each ground rule that derives the true atom from premises whose
 * lowest proofs do without it. An aggregate has all the tuples that count, unless it is recursive.
 * Once the budget has run out, there is only the rule of its own lowest proof. */
Status world_ways(World *world, Symbol atom, Budget *budget, Arena *arena, IdVec *proofs);

#endif
