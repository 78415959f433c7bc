/* The limits of one run, and the way out when one is passed.
 *
 * Every allocation and every resource belongs to an arena, so running out of memory or time needs
 * no unwinding: the guard jumps back to guard_run, whose caller frees the root arena. This is the
 * only non-local exit in the code base, and the reason why allocations are never checked. */
#ifndef BASE_GUARD_H
#define BASE_GUARD_H

#include "base/status.h"

#include <setjmp.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdnoreturn.h>

typedef enum {
    BREACH_NONE,
    BREACH_OUT_OF_MEMORY,
    BREACH_MEMORY_LIMIT,
    BREACH_TIME_LIMIT,
    BREACH_INTERRUPT,
    BREACH_LONG_TERM,
} Breach;

/* What is being done. */
typedef struct {
    const char *stage;    /* "solving": a string literal */
    uint32_t done, total; /* of its items; `total` is 0 if it has none */
} Activity;

/* Told of each stage when it begins, and again now and then while it lasts. */
typedef void StageObserver(void *observer, Activity activity);

/* A zeroed guard has no limits. */
typedef struct Guard {
    size_t memory_limit;         /* bytes; 0 for none */
    double deadline;             /* on guard_clock; 0 for none */
    uint64_t failing_allocation; /* for tests: this allocation, counted from 1, fails */
    StageObserver *on_stage;
    void *observer;
    atomic_int is_interrupted; /* a signal handler or another thread may set it */
    struct Guard *heir; /* acts for this one, once its arenas have passed to another thread */

    Activity activity;
    size_t memory_used;
    uint64_t allocations;
    uint32_t ticks;
    Breach breach;
    jmp_buf *escape;
} Guard;

typedef Status GuardedWork(void *argument);

/* Runs `work`. If a limit ends it, returns STATUS_LIMIT with `guard->breach` set and nothing
 * reported; what `work` was building is then fit only to be freed. Calls may nest. */
Status guard_run(Guard *guard, GuardedWork *work, void *argument);

/* Leaves the innermost guard_run. */
noreturn void guard_escape(Guard *guard, Breach breach);

/* What a breach means to a user, such as "out of memory". */
const char *breach_message(Breach breach);

/* Monotonic seconds. */
double guard_clock(void);

/* Names the work that follows. `stage` must be a string literal. */
void guard_enter_stage(Guard *guard, const char *stage);

/* The same, for a stage that goes through items. */
void guard_advance(Guard *guard, Activity activity);

/* Tells the observer that the stage goes on, and escapes at the deadline or an interrupt. */
void guard_poll(Guard *guard);

/* guard_poll for inner loops: it reads the clock only once in many calls. */
static inline void guard_tick(Guard *guard) {
    if ((++guard->ticks & 0xFFFFU) == 0) {
        guard_poll(guard);
    }
}

#endif
