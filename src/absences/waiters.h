/* The near misses of all reasons, by the atoms that they lack: for working upwards from the ends.
 */
#ifndef ABSENCES_WAITERS_H
#define ABSENCES_WAITERS_H

#include "absences/reasons.h"
#include "base/buckets.h"

typedef enum {
    LACKS_ALL,
    LACKS_PREMISES, /* not the atoms under `not not`, which need no derivation first */
} Lacks;

static inline bool lack_counts(const Lack *lack, Lacks which) {
    return which == LACKS_ALL || lack->is_premise;
}

typedef struct {
    ReasonId owner;
    const NearMiss *miss;
    uint32_t pending; /* its lacks, for the user to count down */
} Waiter;

typedef struct {
    VEC(Waiter) list;
    Buckets by_reason; /* indexes into the list, one for each lack */
} Waiters;

Waiters waiters_new(Arena *arena, const Reasons *reasons, Lacks which);

#endif
