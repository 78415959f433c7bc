/* Missing atoms that only wait for each other. */
#ifndef ANALYSIS_REASONS_LOOPS_H
#define ANALYSIS_REASONS_LOOPS_H

#include "analysis/reasons/waiters.h"

typedef struct {
    IdVec members;  /* the first is on a cycle */
    bool is_choice; /* it passes through `not not`, so its atoms could also hold together */
} Loop;

typedef VEC(Loop) LoopVec;

/* Every near miss of a member lacks a member of that loop or of an earlier one. */
LoopVec find_loops(Arena *arena, const Reasons *reasons);

#endif
