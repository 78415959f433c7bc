/* A conflict: requirements that no stable model meets together. A requirement is anything that can
 * rule a model out. The rules that only derive atoms always stay in force. */
#ifndef STANDINGS_CONFLICT_H
#define STANDINGS_CONFLICT_H

#include "problem/grounded.h"

/* The instances of one requirement that take part. */
typedef struct {
    const Schema *schema; /* the first of its family */
    IdVec instances;
    VEC(Given) loop; /* of an odd loop: an atom, then each literal that the one before depends on */
} Culprit;

typedef struct {
    VEC(Culprit) culprits; /* in reading order */
    bool is_minimal;       /* every culprit is needed */
    bool is_narrowed;      /* every instance is needed */
} Conflict;

Conflict conflict_of(Arena *arena, Arguer *arguer, const Refutation *refutation);

/* "constraint", "bounds", "disjunction", "clash", "odd_loop", "edge", "theory" or "assumption". */
const char *requirement_kind_name(SchemaKind kind);

#endif
