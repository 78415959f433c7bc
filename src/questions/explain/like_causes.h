/* Causes that differ from an earlier one only in a detail are told by their differences. */
#ifndef QUESTIONS_EXPLAIN_LIKE_CAUSES_H
#define QUESTIONS_EXPLAIN_LIKE_CAUSES_H

#include "report/document.h"
#include "report/fold/likeness.h"

typedef struct {
    uint32_t model; /* the index of the cause that it is like; NO_ID if it is shown whole */
    Difference difference;
} Likeness;

/* For each of the first `count` causes. */
const Likeness *find_like_causes(Arena *arena, const Proofs *proofs, const AtomCauses *atom,
                                 uint32_t count, const Style *style);

#endif
