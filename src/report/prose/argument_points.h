/* The points for what holds in all models, or in the best: arguments, and rivals. */
#ifndef REPORT_PROSE_ARGUMENT_POINTS_H
#define REPORT_PROSE_ARGUMENT_POINTS_H

#include "report/prose/story.h"
#include "standings/standing.h"

/* The point of the deduction `last`, above those that it uses. */
PointId story_argument(Story *story, const Deductions *deductions, DeductionId last);

/* The chapters of one goal, which `goal` gives as it stands in this model: whether it is forced,
 * best or free, and then its argument or its rival. `standing` may be NULL. */
void story_add_goal(Story *story, const Standings *standings, const Standing *standing,
                    Chapter goal);

#endif
