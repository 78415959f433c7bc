/* Findings in words. */
#ifndef REDUNDANCY_WORDING_H
#define REDUNDANCY_WORDING_H

#include "redundancy/groups.h"

/* Proofs that show a finding; NO_ID where there is none. */
typedef struct {
    DerivationId proof;    /* it ends with the rule of the finding */
    DerivationId stronger; /* it makes that one needless */
} Exhibit;

/* Without marks. `exhibit` may be NULL, and must be unless the cone is closed. */
Finding finding_of_group(Arena *arena, const Audit *audit, const FindingGroupVec *groups,
                         uint32_t index, Exhibit *exhibit);

/* Appends a sentence for each kind of finding that the audit left open. */
void describe_open_questions(Arena *arena, const Audit *audit, StringVec *sentences);

#endif
