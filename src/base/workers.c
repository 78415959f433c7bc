#include "base/workers.h"

#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/syscall.h>
#endif

enum {
    MOST_THREADS = 64,
    LEAD_PER_THREAD = 8, /* results hold memory until they are taken, so few may wait */
    STACK_BYTES = 8 << 20,
    POLL_NANOSECONDS = 100 * 1000 * 1000,
    SECOND = 1000 * 1000 * 1000,
};

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Jobs *jobs;
    Job *list;
    locale_t locale; /* the caller's, which a new thread does not inherit */
    pthread_t threads[MOST_THREADS];
    uint32_t thread_count, most_ahead;
    pthread_mutex_t lock; /* for the fields that follow, and each `is_done` */
    pthread_cond_t has_changed;
    uint32_t started, taken;
    bool is_closing;
} Crew;

/* A container, or `taskset`, may allow fewer than the machine has. */
static uint32_t usable_cores(void) {
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef __linux__
    uint64_t allowed[MOST_THREADS] = {0};
    if (syscall(SYS_sched_getaffinity, 0, sizeof allowed, allowed) > 0) {
        cores = 0;
        for (size_t i = 0; i < COUNT_OF(allowed); i++) {
            cores += __builtin_popcountll(allowed[i]);
        }
    }
#endif
    return cores < 1 ? 1 : cores > MOST_THREADS ? MOST_THREADS : (uint32_t)cores;
}

static void keep_report(void *receiver, const Diagnostic *diagnostic) {
    Job *job = receiver;
    Diagnostic copy = *diagnostic;
    Location *place = &copy.location;
    copy.message = slice_copy(job->arena, slice_of(copy.message));
    place->file = place->file != NULL ? slice_copy(job->arena, slice_of(place->file)) : NULL;
    place->line_text.bytes = slice_copy(job->arena, place->line_text);
    VEC_PUSH(job->arena, &job->reports, copy);
}

typedef struct {
    Job *job;
    const Jobs *jobs;
} Errand;

static Status run_guarded(void *argument) {
    const Errand *errand = argument;
    Job *job = errand->job;
    job->arena = arena_new_root(&job->guard);
    job->diagnostics = (Diagnostics){.arena = job->arena, .handle = keep_report, .receiver = job};
    return errand->jobs->run(job, errand->jobs->shared);
}

/* The lock is held before and after. */
static void run_next(Crew *crew) {
    Job *job = &crew->list[crew->started++];
    pthread_mutex_unlock(&crew->lock);
    job->status = guard_run(&job->guard, run_guarded, &(Errand){job, crew->jobs});
    pthread_mutex_lock(&crew->lock);
    job->is_done = true;
    pthread_cond_broadcast(&crew->has_changed);
}

static void *work(void *argument) {
    Crew *crew = argument;
    uselocale(crew->locale);
    pthread_mutex_lock(&crew->lock);
    while (!crew->is_closing && crew->started < crew->jobs->count) {
        if (crew->started - crew->taken < crew->most_ahead) {
            run_next(crew);
        } else {
            pthread_cond_wait(&crew->has_changed, &crew->lock);
        }
    }
    pthread_mutex_unlock(&crew->lock);
    return NULL;
}

/* Signals stay with the caller's thread. */
static void start_threads(Crew *crew, uint32_t wanted) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) == 0) {
        pthread_attr_setstacksize(&attributes, STACK_BYTES);
        while (crew->thread_count < wanted &&
               pthread_create(&crew->threads[crew->thread_count], &attributes, work, crew) == 0) {
            crew->thread_count++;
        }
        pthread_attr_destroy(&attributes);
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
}

/* For a moment. If the system gave no thread, the job is run here. */
static bool await_job(Crew *crew, const Job *job) {
    struct timespec until;
    clock_gettime(CLOCK_REALTIME, &until);
    until.tv_nsec += POLL_NANOSECONDS;
    until.tv_sec += until.tv_nsec / SECOND;
    until.tv_nsec %= SECOND;
    pthread_mutex_lock(&crew->lock);
    if (crew->thread_count == 0) {
        run_next(crew);
    } else if (!job->is_done) {
        pthread_cond_timedwait(&crew->has_changed, &crew->lock, &until);
    }
    const bool is_done = job->is_done;
    pthread_mutex_unlock(&crew->lock);
    return is_done;
}

static void release_job(void *resource) {
    Job *job = resource;
    arena_free(job->arena);
    job->arena = NULL;
}

static Status take_all(void *argument) {
    Crew *crew = argument;
    Jobs *jobs = crew->jobs;
    Guard *guard = arena_guard(crew->arena);
    for (uint32_t number = 0; number < jobs->count; number++) {
        Job *job = &crew->list[number];
        guard_advance(guard,
                      (Activity){jobs->stage, jobs->earlier + number, jobs->earlier + jobs->count});
        do {
            guard_poll(guard);
        } while (!await_job(crew, job));
        if (job->guard.breach == BREACH_OUT_OF_MEMORY) {
            guard_escape(guard, BREACH_OUT_OF_MEMORY);
        }
        job->guard.heir = guard;
        job->diagnostics = *crew->diagnostics;
        TRY(jobs->take(job, jobs->shared));
        if (job->is_kept) {
            arena_defer(crew->arena, release_job, job);
        } else {
            release_job(job);
        }
        pthread_mutex_lock(&crew->lock);
        crew->taken++;
        pthread_cond_broadcast(&crew->has_changed);
        pthread_mutex_unlock(&crew->lock);
    }
    return STATUS_OK;
}

static void disband(Crew *crew) {
    pthread_mutex_lock(&crew->lock);
    crew->is_closing = true;
    for (uint32_t i = crew->taken; i < crew->started; i++) {
        crew->list[i].guard.is_interrupted = 1;
    }
    pthread_cond_broadcast(&crew->has_changed);
    pthread_mutex_unlock(&crew->lock);
    for (uint32_t i = 0; i < crew->thread_count; i++) {
        pthread_join(crew->threads[i], NULL);
    }
    for (uint32_t i = crew->taken; i < crew->started; i++) {
        release_job(&crew->list[i]);
    }
    pthread_cond_destroy(&crew->has_changed);
    pthread_mutex_destroy(&crew->lock);
}

Status jobs_run(Arena *arena, Diagnostics *diagnostics, Jobs *jobs) {
    Guard *guard = arena_guard(arena);
    const uint32_t cores = usable_cores();
    Crew crew = {arena,
                 diagnostics,
                 jobs,
                 ARENA_ARRAY(arena, Job, jobs->count),
                 .locale = uselocale((locale_t)0),
                 .most_ahead = cores * LEAD_PER_THREAD,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .has_changed = PTHREAD_COND_INITIALIZER};
    for (uint32_t i = 0; i < jobs->count; i++) {
        crew.list[i].number = i;
        crew.list[i].guard.memory_limit = guard->memory_limit;
    }
    start_threads(&crew, cores < jobs->count ? cores : jobs->count);
    /* The threads must have ended before an escape frees what they read. */
    const Status status = guard_run(guard, take_all, &crew);
    disband(&crew);
    if (guard->breach != BREACH_NONE) {
        guard_escape(guard, guard->breach);
    }
    return status;
}
