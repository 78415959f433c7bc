/* The answer of `why-unsat` as a figure: the conflict, and each violation with what leads to it. */
#ifndef VIZ_ANSWERS_WHY_UNSAT_H
#define VIZ_ANSWERS_WHY_UNSAT_H

#include "questions/why_unsat/diagnosis.h"
#include "viz/figure.h"

Figure *figure_of_diagnosis(Arena *arena, const Diagnosis *diagnosis, const Style *style);

#endif
