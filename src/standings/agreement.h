/* The marked grounding is another program than the user's, from another run of clingo. What is
 * argued from it is worthless unless the two agree. */
#ifndef STANDINGS_AGREEMENT_H
#define STANDINGS_AGREEMENT_H

#include "ground/truth.h"
#include "problem/grounded.h"
#include "problem/world.h"

/* Whether a model of the program as written fits the grounding, and all that propagation has
 * settled there. `knowledge` is that of the model; NULL if the grounding assumes what the model
 * does not meet, so that only the background can be compared. */
bool grounded_fits_model(const Grounded *grounded, const World *world, const Knowledge *knowledge);

/* For a fragile program (problem/own_models.h), this compares all models of the two, without the
 * assumptions. Undecided if there are too many. */
Status grounded_has_same_models(Problem *problem, const Grounded *grounded, Verdict *verdict);

#endif
