/* A constraint derives nothing, so what it does to a model can be told by matching its body there,
 * without clingo. Thousands can be tried in the time of a few runs. */
#ifndef REPAIRS_CONSTRAINTS_H
#define REPAIRS_CONSTRAINTS_H

#include "repairs/examination.h"
#include "repairs/proposer.h"

/* A constraint costs this much, and more for each literal. */
enum { COST_CONSTRAINT = 17 };

/* False if the mend changes a constraint so that it rules out a good model, or so that it does
 * nothing about the symptom. */
bool constraint_mend_may_help(Arena *arena, const Examination *examination, const Mend *mend);

/* Short constraints that rule out bad models and no good one, to follow the proposer's statement.
 */
void propose_constraints(const Proposer *proposer, const Examination *examination);

#endif
