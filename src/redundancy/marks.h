/* Where findings show in the proofs of a world. */
#ifndef REDUNDANCY_MARKS_H
#define REDUNDANCY_MARKS_H

#include "problem/world.h"
#include "redundancy/groups.h"

/* Marks the steps, extracted so far, that use an instance of a finding. */
void findings_mark_steps(const World *world, const Audit *audit, const FindingGroupVec *groups,
                         Findings *findings);

#endif
