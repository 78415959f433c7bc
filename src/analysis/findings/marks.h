/* Where findings show in the proofs of a world. */
#ifndef ANALYSIS_FINDINGS_MARKS_H
#define ANALYSIS_FINDINGS_MARKS_H

#include "analysis/findings/groups.h"
#include "analysis/world.h"

/* Marks the steps, extracted so far, that use an instance of a finding. */
void findings_mark_steps(const World *world, const Audit *audit, const GroupVec *groups,
                         Findings *findings);

#endif
