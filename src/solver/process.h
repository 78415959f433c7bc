/* A child process that is fed and drained through pipes, and that never outlives its arena or
 * this process. */
#ifndef SOLVER_PROCESS_H
#define SOLVER_PROCESS_H

#include "base/text.h"

enum { MOST_INPUTS = 4 };

typedef struct {
    const char *const *arguments; /* the program first, NULL last; found on PATH without a shell */
    Slice input[MOST_INPUTS];     /* its standard input, one after the other */
    size_t memory_limit;          /* bytes; 0 for none */
    double deadline;              /* on guard_clock, when it is asked to stop; 0 for never */
    /* Take the next bytes of standard output and error. False kills the process. Lines end
     * with LF, also where the process ends them with CR LF. */
    bool (*on_output)(void *reader, Slice bytes);
    bool (*on_error)(void *reader, Slice bytes);
    /* Is told now and then how much memory the process holds. False kills it. May be NULL. */
    bool (*on_weighing)(void *reader, uint64_t bytes);
    void *reader;
} ProcessRequest;

typedef enum {
    PROCESS_EXITED,      /* `code` is its exit code */
    PROCESS_SIGNALLED,   /* `code` is the signal */
    PROCESS_NOT_STARTED, /* `code` is an errno */
    PROCESS_TIMED_OUT,   /* it was asked to stop, and had a moment to say its last */
    PROCESS_OUTGREW,     /* it was seen to hold more memory than its limit */
    PROCESS_ABANDONED,   /* a reader returned false */
} ProcessEnding;

typedef struct {
    ProcessEnding ending;
    int code;
} ProcessOutcome;

/* Returns when the process, and any that it started, is gone. It leaves nothing in `scratch`. */
ProcessOutcome process_run(Arena *scratch, const ProcessRequest *request);

#endif
