/* The mends that are worth trying on an examined program. */
#ifndef REPAIRS_PROPOSALS_H
#define REPAIRS_PROPOSALS_H

#include "repairs/mend.h"
#include "repairs/suspects.h"

/* Appends all but new constraints. Where only a model is asked for, any change of a rule would give
 * one, so there are only numbers, corrections and deletions. */
void mends_propose(Arena *arena, const Casebook *book, const Examination *examination,
                   const SuspicionVec *suspects, MendVec *mends);

/* These take long to find, and cost at least COST_CONSTRAINT. */
void mends_propose_constraints(Arena *arena, const Casebook *book, const Examination *examination,
                               MendVec *mends);

#endif
