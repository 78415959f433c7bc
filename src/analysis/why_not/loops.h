/* Missing atoms that only wait for each other. */
#ifndef ANALYSIS_WHY_NOT_LOOPS_H
#define ANALYSIS_WHY_NOT_LOOPS_H

#include "analysis/why_not/reasons.h"

typedef VEC(IdVec) LoopVec;

/* Disjoint sets of reasons, each of which starts with one on a cycle. Every near miss of a member
 * needs a member of that set or of an earlier one. */
LoopVec find_loops(Arena *arena, const Reasons *reasons);

#endif
