/* A story in a figure: one panel, with a node for each sentence. */
#ifndef VIZ_PANELS_STORY_PANEL_H
#define VIZ_PANELS_STORY_PANEL_H

#include "report/prose/story.h"
#include "viz/figure.h"

void figure_add_story(Figure *figure, const Story *story);

#endif
