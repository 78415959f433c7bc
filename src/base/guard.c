#include "base/guard.h"

#include <assert.h>
#include <time.h>

static Guard *acting(Guard *guard) {
    return guard->heir != NULL ? guard->heir : guard;
}

Status guard_run(Guard *guard, GuardedWork *work, void *argument) {
    assert(guard->heir == NULL);
    jmp_buf escape;
    jmp_buf *const outer = guard->escape;
    guard->breach = BREACH_NONE;
    guard->escape = &escape;
    if (setjmp(escape) != 0) {
        guard->escape = outer;
        return STATUS_LIMIT;
    }
    const Status status = work(argument);
    guard->escape = outer;
    return status;
}

noreturn void guard_escape(Guard *guard, Breach breach) {
    guard = acting(guard);
    assert(guard->escape != NULL && "work that allocates must run under guard_run");
    guard->breach = breach;
    longjmp(*guard->escape, 1);
}

const char *breach_message(Breach breach) {
    static const char *const MESSAGES[] = {
        [BREACH_NONE] = "no limit was passed",
        [BREACH_OUT_OF_MEMORY] = "out of memory",
        [BREACH_MEMORY_LIMIT] = "the memory limit was passed (see --memory-limit)",
        [BREACH_TIME_LIMIT] = "the time limit was passed (see --time-limit)",
        [BREACH_INTERRUPT] = "interrupted",
        [BREACH_LONG_TERM] = "a term is too long to write out",
    };
    return MESSAGES[breach];
}

double guard_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static void notify(const Guard *guard) {
    if (guard->on_stage != NULL && guard->activity.stage != NULL) {
        guard->on_stage(guard->observer, guard->activity);
    }
}

void guard_advance(Guard *guard, Activity activity) {
    guard = acting(guard);
    guard->activity = activity;
    notify(guard);
}

void guard_enter_stage(Guard *guard, const char *stage) {
    guard_advance(guard, (Activity){.stage = stage});
}

void guard_poll(Guard *guard) {
    guard = acting(guard);
    notify(guard);
    if (guard->is_interrupted != 0) {
        guard_escape(guard, BREACH_INTERRUPT);
    }
    if (guard->deadline > 0 && guard_clock() > guard->deadline) {
        guard_escape(guard, BREACH_TIME_LIMIT);
    }
}
