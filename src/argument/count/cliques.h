/* "At most one", put together from constraints that each forbid two atoms. */
#ifndef ARGUMENT_COUNT_CLIQUES_H
#define ARGUMENT_COUNT_CLIQUES_H

#include "argument/count/measures.h"
#include "base/budget.h"

/* A graph on the gates. */
typedef struct {
    Buckets rivals;
    Buckets demands; /* in the same order: those that say so */
} Exclusions;

/* Adds some large cliques to `rooms`, so that each gate with a rival is in one. */
void cliques_add(Arena *arena, const Exclusions *exclusions, Measures *rooms, Budget *budget);

#endif
