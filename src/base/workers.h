/* Jobs that run side by side, on as many threads as there are cores. Each has a guard and a root
 * arena of its own, so they share only what they read. The caller's thread takes their results in
 * the order of their numbers, so no output depends on which was quicker. */
#ifndef BASE_WORKERS_H
#define BASE_WORKERS_H

#include "base/diagnostic.h"
#include "base/vec.h"

typedef struct {
    uint32_t number;
    Arena *arena; /* NULL if the memory limit allows not even that */
    /* While the job runs, they are kept in `reports`. Afterwards they go to the caller's. */
    Diagnostics diagnostics;
    VEC(Diagnostic) reports;
    void *result;
    Status status;
    Guard guard;  /* its breach tells whether a limit ended the job */
    bool is_kept; /* by `take`: the arena then lives as long as the caller's, and may be used */
    bool is_done; /* private */
} Job;

typedef struct {
    const char *stage;
    uint32_t count;
    Status (*run)(Job *job, const void *shared); /* on any thread */
    /* On the caller's thread, while later jobs run. Any other status than OK ends them all. */
    Status (*take)(Job *job, void *shared);
    void *shared;
    uint32_t earlier; /* jobs of the same stage that are done, for the progress that is shown */
} Jobs;

/* A limit of the caller's guard ends them all, too; so does a system without memory. */
Status jobs_run(Arena *arena, Diagnostics *diagnostics, Jobs *jobs);

#endif
