/* The child runs in a process group of its own, so that a wrapper script dies together with what
 * it started. The group's leader is a keeper, which only waits for the end of a pipe that we hold
 * open and then kills the group. The kernel closes that pipe however we end, SIGKILL included, so
 * no signal handler is needed. */
#include "solver/process.h"

#include "base/slice_cut.h"
#include "solver/footprint.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

enum { READ_END, WRITE_END };

/* The first three are numbered as the child's descriptors. */
typedef enum { PIPE_INPUT, PIPE_OUTPUT, PIPE_ERROR, PIPE_ERRNO, PIPE_LIFELINE, PIPE_COUNT } Pipe;

enum { CLOSED = -1, BUFFER_SIZE = 1 << 16, POLL_MILLISECONDS = 100 };

/* How long a process that was asked to stop may stay silent before it is killed. */
static const double GRACE_SECONDS = 0.8;

static const double SECONDS_BETWEEN_WEIGHINGS = 0.05;

typedef struct {
    const ProcessRequest *request;
    Guard *guard;
    int pipes[PIPE_COUNT][2];
    pid_t keeper, child; /* 0 when there is none */
    Slice unsent[MOST_INPUTS];
    double last_heard; /* since it was asked to stop; 0 before that */
    double last_weighed;
    bool owes_return[PIPE_ERROR + 1]; /* the last byte that was read is a CR, and was held back */
    char buffer[BUFFER_SIZE];
} Process;

static void close_end(int *end) {
    if (*end != CLOSED) {
        close(*end);
        *end = CLOSED;
    }
}

/* The ends avoid 0, 1 and 2, which are free if our caller closed them. */
static bool open_pipe(int ends[2]) {
    int opened[2];
    if (pipe(opened) != 0) {
        return false;
    }
    for (int i = 0; i < 2; i++) {
        ends[i] = fcntl(opened[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    }
    close(opened[READ_END]);
    close(opened[WRITE_END]);
    return ends[READ_END] != CLOSED && ends[WRITE_END] != CLOSED;
}

static void reap(pid_t id) {
    while (id > 0 && waitpid(id, NULL, 0) < 0 && errno == EINTR) {
    }
}

static void release(void *resource) {
    Process *process = resource;
    if (process->keeper > 0) {
        kill(-process->keeper, SIGKILL);
    }
    if (process->child > 0) {
        kill(process->child, SIGKILL); /* in case it has left the group */
    }
    for (Pipe which = 0; which < PIPE_COUNT; which++) {
        close_end(&process->pipes[which][READ_END]);
        close_end(&process->pipes[which][WRITE_END]);
    }
    reap(process->child);
    reap(process->keeper);
}

/* It runs no program, so nothing else closes what it inherits. Were it to hold the input of another
 * thread's child open, that child would wait for ever. */
static noreturn void become_keeper(Process *process) {
    enum { LATER_DESCRIPTORS = 1024 }; /* the lifeline took the lowest that was free */
    const int lifeline = process->pipes[PIPE_LIFELINE][READ_END];
    close(process->pipes[PIPE_LIFELINE][WRITE_END]);
    for (int descriptor = STDERR_FILENO + 1; descriptor < lifeline + LATER_DESCRIPTORS;
         descriptor++) {
        if (descriptor != lifeline) {
            close(descriptor);
        }
    }
    if (setpgid(0, 0) == 0 && read(lifeline, process->buffer, 1) <= 0) {
        kill(0, SIGKILL);
    }
    _exit(1);
}

/* A limit that is already lower stays. */
static void lower_limit(int resource, rlim_t most) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) == 0 && most < limit.rlim_cur) {
        limit.rlim_cur = most;
        setrlimit(resource, &limit);
    }
}

static noreturn void become_child(const Process *process) {
    const ProcessRequest *request = process->request;
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL); /* in case the keeper is killed together with us */
#endif
    signal(SIGTERM, SIG_DFL);
    signal(SIGPIPE, SIG_DFL);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    if (setpgid(0, process->keeper) == 0 &&
        dup2(process->pipes[PIPE_INPUT][READ_END], STDIN_FILENO) >= 0 &&
        dup2(process->pipes[PIPE_OUTPUT][WRITE_END], STDOUT_FILENO) >= 0 &&
        dup2(process->pipes[PIPE_ERROR][WRITE_END], STDERR_FILENO) >= 0) {
        if (request->memory_limit > 0) { /* last, since this copy of us may be over it already */
            lower_limit(RLIMIT_DATA, request->memory_limit);
        }
        execvp(request->arguments[0], (char *const *)request->arguments);
    }
    const int error = errno;
    _exit(write(process->pipes[PIPE_ERRNO][WRITE_END], &error, sizeof error) > 0 ? 126 : 127);
}

/* The keeper comes first, so that it holds none of the other pipes open. */
static bool fork_both(Process *process) {
    if (!open_pipe(process->pipes[PIPE_LIFELINE]) || (process->keeper = fork()) < 0) {
        return false;
    }
    if (process->keeper == 0) {
        become_keeper(process);
    }
    setpgid(process->keeper, process->keeper);
    for (Pipe which = 0; which < PIPE_LIFELINE; which++) {
        if (!open_pipe(process->pipes[which])) {
            return false;
        }
    }
    process->child = fork();
    if (process->child == 0) {
        become_child(process);
    }
    return process->child > 0;
}

/* Returns 0 or an errno. We keep the reading end of the child's input, so that writing to a child
 * that has died raises no SIGPIPE. */
static int start(Process *process) {
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before); /* the keeper stays deaf to every signal */
    int error = fork_both(process) ? 0 : errno;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    if (error != 0) {
        return error;
    }
    for (Pipe which = PIPE_OUTPUT; which <= PIPE_ERRNO; which++) {
        close_end(&process->pipes[which][WRITE_END]);
    }
    fcntl(process->pipes[PIPE_INPUT][WRITE_END], F_SETFL, O_NONBLOCK);
    while (read(process->pipes[PIPE_ERRNO][READ_END], &error, sizeof error) < 0 && errno == EINTR) {
    }
    return error;
}

static void feed(Process *process) {
    int *end = &process->pipes[PIPE_INPUT][WRITE_END];
    Slice *unsent = process->unsent;
    while (unsent->length == 0 && unsent < &process->unsent[MOST_INPUTS - 1]) {
        unsent++;
    }
    if (unsent->length == 0) {
        close_end(end);
        return;
    }
    const ssize_t count = write(*end, unsent->bytes, unsent->length);
    if (count > 0) {
        *unsent = slice_after(*unsent, (size_t)count);
    }
}

/* Drops each CR before an LF, and one at the end. Returns the new length. */
static size_t drop_returns(char *bytes, size_t length) {
    const char *first = memchr(bytes, '\r', length);
    size_t kept = first != NULL ? (size_t)(first - bytes) : length;
    for (size_t i = kept; i < length; i++) {
        bytes[kept] = bytes[i];
        kept += bytes[i] != '\r' || (i + 1 < length && bytes[i + 1] != '\n');
    }
    return kept;
}

/* False if the reader has had enough. */
static bool drain(Process *process, Pipe which) {
    const ProcessRequest *request = process->request;
    int *end = &process->pipes[which][READ_END];
    const size_t owed = process->owes_return[which];
    process->buffer[0] = '\r';
    const ssize_t count = read(*end, process->buffer + owed, BUFFER_SIZE - owed);
    if (count <= 0) {
        if (count == 0 || errno != EINTR) {
            close_end(end);
        }
        return true;
    }
    if (process->last_heard > 0) {
        process->last_heard = guard_clock();
    }
    const size_t length = owed + (size_t)count;
    process->owes_return[which] = process->buffer[length - 1] == '\r';
    const Slice bytes = {process->buffer, drop_returns(process->buffer, length)};
    return (which == PIPE_OUTPUT ? request->on_output : request->on_error)(request->reader, bytes);
}

static bool has_more_to_say(const Process *process) {
    return process->pipes[PIPE_OUTPUT][READ_END] != CLOSED ||
           process->pipes[PIPE_ERROR][READ_END] != CLOSED;
}

/* Serves whichever pipes are ready, since a child that cannot write stops reading. */
static bool exchange(Process *process) {
    struct pollfd ready[] = {
        [PIPE_INPUT] = {.fd = process->pipes[PIPE_INPUT][WRITE_END], .events = POLLOUT},
        [PIPE_OUTPUT] = {.fd = process->pipes[PIPE_OUTPUT][READ_END], .events = POLLIN},
        [PIPE_ERROR] = {.fd = process->pipes[PIPE_ERROR][READ_END], .events = POLLIN},
    };
    if (poll(ready, COUNT_OF(ready), has_more_to_say(process) ? POLL_MILLISECONDS : 1) <= 0) {
        return true;
    }
    if (ready[PIPE_INPUT].revents != 0) {
        feed(process);
    }
    return (ready[PIPE_ERROR].revents == 0 || drain(process, PIPE_ERROR)) &&
           (ready[PIPE_OUTPUT].revents == 0 || drain(process, PIPE_OUTPUT));
}

/* Asks the child to stop at the deadline. True once it has had its time to answer. */
static bool is_overdue(Process *process) {
    const double deadline = process->request->deadline;
    if (process->last_heard == 0 && deadline > 0 && guard_clock() > deadline) {
        kill(-process->keeper, SIGTERM);
        process->last_heard = guard_clock();
    }
    return process->last_heard > 0 && guard_clock() > process->last_heard + GRACE_SECONDS;
}

/* False if it must end. Not every system holds a process to RLIMIT_DATA: macOS does not. */
static bool weigh(Process *process, ProcessOutcome *outcome) {
    const ProcessRequest *request = process->request;
    if (process->child == 0 || guard_clock() < process->last_weighed + SECONDS_BETWEEN_WEIGHINGS) {
        return true;
    }
    process->last_weighed = guard_clock();
    const uint64_t bytes = process_footprint(process->child);
    if (request->memory_limit != 0 && bytes > request->memory_limit) {
        *outcome = (ProcessOutcome){.ending = PROCESS_OUTGREW};
        return false;
    }
    *outcome = (ProcessOutcome){.ending = PROCESS_ABANDONED};
    return request->on_weighing == NULL || request->on_weighing(request->reader, bytes);
}

/* Once the child has ended, whatever it started goes too, and so the pipes close. */
static void notice_end(Process *process, ProcessOutcome *outcome) {
    int status = 0;
    if (process->child > 0 && waitpid(process->child, &status, WNOHANG) != 0) {
        process->child = 0;
        *outcome = WIFSIGNALED(status) ? (ProcessOutcome){PROCESS_SIGNALLED, WTERMSIG(status)}
                                       : (ProcessOutcome){PROCESS_EXITED, WEXITSTATUS(status)};
        if (process->last_heard == 0) {
            kill(-process->keeper, SIGKILL);
        }
    }
}

static ProcessOutcome supervise(Process *process) {
    ProcessOutcome outcome = {0};
    while ((process->child > 0 || has_more_to_say(process)) && !is_overdue(process)) {
        guard_poll(process->guard);
        if (!exchange(process)) {
            /* A child that was asked to stop may break off in the middle of a line. */
            return (ProcessOutcome){.ending = process->last_heard > 0 ? PROCESS_TIMED_OUT
                                                                      : PROCESS_ABANDONED};
        }
        notice_end(process, &outcome);
        if (!weigh(process, &outcome)) {
            return outcome;
        }
    }
    return process->last_heard > 0 ? (ProcessOutcome){.ending = PROCESS_TIMED_OUT} : outcome;
}

ProcessOutcome process_run(Arena *scratch, const ProcessRequest *request) {
    Arena *arena = arena_new(scratch);
    Process *process = ARENA_MAKE(arena, Process, .request = request, .guard = arena_guard(arena));
    memcpy(process->unsent, request->input, sizeof process->unsent);
    for (Pipe which = 0; which < PIPE_COUNT; which++) {
        process->pipes[which][READ_END] = process->pipes[which][WRITE_END] = CLOSED;
    }
    arena_defer(arena, release, process);
    const int error = start(process);
    const ProcessOutcome outcome =
        error != 0 ? (ProcessOutcome){PROCESS_NOT_STARTED, error} : supervise(process);
    arena_free(arena);
    return outcome;
}
