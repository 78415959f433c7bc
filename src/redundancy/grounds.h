/* From a group of instances to a finding, with the grounds for its example. */
#ifndef REDUNDANCY_GROUNDS_H
#define REDUNDANCY_GROUNDS_H

#include "redundancy/groups.h"

/* Proofs that show a finding; NO_ID where there is none. */
typedef struct {
    DerivationId proof;    /* it ends with the rule of the finding */
    DerivationId stronger; /* it makes that one needless */
} ProofPair;

/* Without marks. `exhibit` may be NULL, and must be unless the cone is closed. */
Finding finding_of_group(Arena *arena, const Audit *audit, const FindingGroupVec *groups,
                         uint32_t index, ProofPair *exhibit);

#endif
