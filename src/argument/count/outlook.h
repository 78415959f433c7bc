/* The needs, as some of the rooms see them: in terms of the gates that those rooms count. */
#ifndef ARGUMENT_COUNT_OUTLOOK_H
#define ARGUMENT_COUNT_OUTLOOK_H

#include "argument/count/cliques.h"
#include "argument/count/funnels.h"

#define EVERY_FAMILY NO_ID

typedef struct {
    const Propagator *propagator;
    const Demands *demands;
    const Route *routes;
    Table funnels;
    /* Those that cannot be met outside the rooms. Their shares are at the ends of the routes, each
     * gate once; one without a route stays as it is. */
    Measures needs;
    IdVec originals; /* by need: its index among those of `demands` */
    Measures rooms;  /* with cliques in place of the exclusions */
    Exclusions exclusions;
    Buckets places;   /* by gate: its indexes into the shares of the rooms */
    uint32_t *owners; /* by such an index: the room */
} Outlook;

/* For the rooms of one family. If it has no needs, the fields after them are not set. */
Outlook outlook_new(Arena *arena, const Propagator *propagator, const Demands *demands,
                    uint32_t family, Budget *budget);

#endif
