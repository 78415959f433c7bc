/* The answer of `redundancy` as a picture: the findings, and a proof that shows each of the first.
 */
#ifndef VIZ_ANSWERS_REDUNDANCY_H
#define VIZ_ANSWERS_REDUNDANCY_H

#include "analysis/findings/redundancy.h"
#include "viz/figure.h"

Figure *figure_of_redundancy(Arena *arena, const Redundancy *redundancy, const Style *style);

#endif
