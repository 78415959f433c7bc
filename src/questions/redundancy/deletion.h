/* Acting on a finding: deleting its statement, or its premise from that statement. */
#ifndef QUESTIONS_REDUNDANCY_DELETION_H
#define QUESTIONS_REDUNDANCY_DELETION_H

#include "redundancy/finding.h"

typedef struct {
    Finding *finding;      /* which gets the verdict */
    const Statement *rest; /* what is left of the statement; NULL if it goes whole */
    bool is_in_head;       /* the premise is in the condition of an element */
    bool changes_scope;    /* a variable becomes local, so the rest may derive less than the rule */
} Deletion;

typedef VEC(Deletion) DeletionVec;

/* False if the finding names nothing that could be deleted. */
bool deletion_of(Arena *arena, Finding *finding, Deletion *deletion);

#endif
