/* The pitfalls that bear on an answer: those in its statements that can have made them apply, or
 * fail. Their examples come from its model, and for an argument from all the possible atoms. */
#ifndef WARNINGS_HINTS_H
#define WARNINGS_HINTS_H

#include "absences/rejection.h"
#include "standings/standing.h"
#include "warnings/pitfalls.h"

/* Of the proofs in the world of the standings, of their arguments and rivals, and of the reasons
 * for an absence, which may be NULL. */
const Pitfalls *hints_for_standings(const Standings *standings, const Reasons *reasons);

/* `reasons` are those of the nearest model, and may be NULL. */
const Pitfalls *hints_for_conflict(Problem *problem, const Deductions *deductions,
                                   const Reasons *reasons);

const Pitfalls *hints_for_rejection(const Rejection *rejection);

#endif
