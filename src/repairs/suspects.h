/* Which statements may be to blame for a symptom. */
#ifndef REPAIRS_SUSPECTS_H
#define REPAIRS_SUSPECTS_H

#include "repairs/examination.h"

typedef struct {
    const Statement *statement;
    double weight; /* up to 1 */
} Suspicion;

typedef VEC(Suspicion) SuspicionVec;

/* The heaviest first. A statement that has no bearing on the symptom is not among them. */
SuspicionVec suspects_find(Arena *arena, const Examination *examination);

#endif
