/* Missing atoms that only wait for each other. */
#ifndef ANALYSIS_REASONS_LOOPS_H
#define ANALYSIS_REASONS_LOOPS_H

#include "analysis/reasons/reasons.h"

typedef VEC(IdVec) LoopVec;

/* Disjoint sets of reasons, each of which starts with one on a cycle. Every near miss of a member
 * needs a member of that set or of an earlier one. */
LoopVec find_loops(Arena *arena, const Reasons *reasons);

#endif
