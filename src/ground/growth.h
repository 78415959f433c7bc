/* Which facts keep a grounding small. It reads only the text of the program, and errs towards too
 * many. */
#ifndef GROUND_GROWTH_H
#define GROUND_GROWTH_H

#include "ground/dependencies.h"

/* If facts of these predicates were optional, grounding might never end, or take exponential time.
 * No bound on its output would stop that, since it can be slow to give any. */
PredicateCone growth_limiters(Arena *arena, const Dependencies *dependencies);

#endif
