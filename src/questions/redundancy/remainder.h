/* What is left by the edit that acts on a finding, which deletes its premise or its statement. */
#ifndef QUESTIONS_REDUNDANCY_REMAINDER_H
#define QUESTIONS_REDUNDANCY_REMAINDER_H

#include "redundancy/finding.h"

typedef struct {
    Finding *finding;      /* which gets the verdict */
    const Statement *rest; /* what is left of the statement; NULL if it goes whole */
    bool is_in_head;       /* the premise is in the condition of an element */
    bool changes_scope;    /* a variable becomes local, so the rest may derive less than the rule */
} Remainder;

typedef VEC(Remainder) RemainderVec;

/* False if the finding names nothing that could be deleted. */
bool remainder_of(Arena *arena, const Program *program, Finding *finding, Remainder *remainder);

#endif
