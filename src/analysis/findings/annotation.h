/* The findings that go with an explanation. */
#ifndef ANALYSIS_FINDINGS_ANNOTATION_H
#define ANALYSIS_FINDINGS_ANNOTATION_H

#include "analysis/world.h"

/* Fills in the findings of an explanation made in `world`, without unused rules and minor findings.
 * It takes a few milliseconds, whatever the size of the proofs, and leaves their safety untested.
 */
Status redundancy_annotate(World *world, Explanation *explanation);

#endif
