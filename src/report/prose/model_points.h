/* The points for what is true and false in the story's world. Each literal has one. It gets its
 * grounds later, nearest first, so that what a budget cuts is furthest from the question. */
#ifndef REPORT_PROSE_MODEL_POINTS_H
#define REPORT_PROSE_MODEL_POINTS_H

#include "report/prose/story.h"

typedef struct Follower Follower;

Follower *follower_new(Story *story);
Status follower_run(Follower *follower);

/* The literal must hold in the world, if the story has one. */
PointId story_literal(Story *story, Pattern atom, bool holds);

/* For an absence whose reasons have been found already. */
PointId story_reason(Story *story, const Reasons *reasons, ReasonId reason);

/* For a goal that is such a literal. */
Chapter literal_chapter(Story *story, Pattern atom, bool holds);

#endif
