/* A room may count a projection, such as the days on which a nurse works, while the needs count
 * shifts. Several needs can then share that gate, if a room for one holds all that lead to it. */
#ifndef ARGUMENT_COUNT_FUNNELS_H
#define ARGUMENT_COUNT_FUNNELS_H

#include "argument/count/routes.h"

#define NO_FUNNEL (NO_ID - 1)

/* From the end of some routes to such a room, as an index into the rooms of `demands`; or else to
 * NO_FUNNEL, or to nothing. */
Table funnels_find(Arena *arena, const Propagator *propagator, const Demands *demands,
                   const Route *routes, Budget *budget);

#endif
