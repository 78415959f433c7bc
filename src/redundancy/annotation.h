/* The findings that go with an explanation. */
#ifndef REDUNDANCY_ANNOTATION_H
#define REDUNDANCY_ANNOTATION_H

#include "problem/world.h"
#include "redundancy/finding.h"

/* Fills in the findings of an explanation made in `world`, without unused rules and minor findings.
 * It takes a few milliseconds, whatever the size of the proofs, and leaves their safety untested.
 */
Status redundancy_annotate(World *world, const AtomCausesVec *explained, Findings *findings);

#endif
