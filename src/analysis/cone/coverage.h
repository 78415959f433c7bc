/* Whether a cause is at most an atom's value, of which only some causes may have been listed. */
#ifndef ANALYSIS_CONE_COVERAGE_H
#define ANALYSIS_CONE_COVERAGE_H

#include "analysis/world.h"

/* `value` is from world_explain, or is complete. */
Verdict atom_value_covers(World *world, const AtomCauses *value, Cause cause, Budget *budget);

#endif
