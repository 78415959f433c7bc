/* The causes of one atom in two worlds. */
#ifndef QUESTIONS_WHAT_IF_COMPARISON_H
#define QUESTIONS_WHAT_IF_COMPARISON_H

#include "problem/world.h"

typedef enum {
    FATE_LOST,     /* it was a cause, and is not below the new value */
    FATE_ABSORBED, /* it was a cause, and a stronger one absorbs it now */
    FATE_GAINED,   /* it is a cause now, and was none */
    FATE_KEPT,     /* it is a cause of one value, and below the other */
    FATE_UNDECIDED,
    FATE_COUNT,
} Fate;

typedef VEC(ProvedCause) ProvedCauseVec;

typedef struct {
    Symbol atom;
    bool held, holds;
    ProvedCauseVec causes[FATE_COUNT];
    bool complete; /* every cause of both values is listed, and none is undecided */
} CauseComparison;

/* The worlds share their causes. Up to `most` causes of each fate are listed, or all for 0. */
Status compare_causes(World *before, World *after, Symbol atom, uint32_t most,
                      CauseComparison *comparison);

/* "lost", "absorbed", "gained", "kept" or "undecided". */
const char *fate_name(Fate fate);

#endif
