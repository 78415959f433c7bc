/* Missing atoms that only wait for each other. */
#ifndef ABSENCES_LOOPS_H
#define ABSENCES_LOOPS_H

#include "absences/waiters.h"

typedef struct {
    IdVec members;  /* the first is on a cycle */
    bool is_choice; /* it passes through `not not`, so its atoms could also hold together */
} Loop;

typedef VEC(Loop) LoopVec;

/* Every near miss of a member lacks a member of that loop or of an earlier one. */
LoopVec find_loops(Arena *arena, const Reasons *reasons);

#endif
