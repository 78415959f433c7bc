/* The answer of `why-not` as a picture. */
#ifndef VIZ_ANSWERS_WHY_NOT_H
#define VIZ_ANSWERS_WHY_NOT_H

#include "questions/why_not/why_not.h"
#include "viz/figure.h"

Figure *figure_of_why_not(Arena *arena, const WhyNot *answer, const Style *style);

#endif
