/* The answer of `why-not` as a picture. */
#ifndef VIZ_WHY_NOT_PICTURE_H
#define VIZ_WHY_NOT_PICTURE_H

#include "analysis/why_not/why_not.h"
#include "viz/figure.h"

Figure *figure_of_why_not(Arena *arena, const WhyNot *answer, const Style *style);

#endif
