/* The step of ground_new that names the theory atoms in bodies. */
#ifndef GROUND_THEORY_LINKS_H
#define GROUND_THEORY_LINKS_H

#include "ground/ground.h"

/* Finds the probes and the theory tests. The rules must be indexed, and no atom classified yet. */
void theory_link_tests(Ground *ground);

#endif
