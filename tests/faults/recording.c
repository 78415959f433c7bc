#include "tests/faults/recording.h"

#include "solver/process.h"

#include <stdlib.h>

enum { MOST_PROCESSES = 256, MOST_BYTES = 1 << 14 };

typedef struct {
    char bytes[MOST_BYTES];
    size_t length;
} Tape;

typedef struct {
    const ProcessRequest *request;
    Tape output, error;
    ProcessOutcome outcome;
    uint64_t last_allocation;
} Recording;

static Recording recordings[MOST_PROCESSES];
static size_t recorded, next;

ProcessOutcome real_process_run(Arena *scratch,
                                const ProcessRequest *request) __asm__("__real_process_run");
ProcessOutcome run_or_replay(Arena *scratch,
                             const ProcessRequest *request) __asm__("__wrap_process_run");

void recording_rewind(void) {
    next = 0;
}

static void tape_append(Tape *tape, Slice bytes) {
    if (tape->length + bytes.length > MOST_BYTES) {
        abort();
    }
    memcpy(tape->bytes + tape->length, bytes.bytes, bytes.length);
    tape->length += bytes.length;
}

static bool record_output(void *reader, Slice bytes) {
    Recording *recording = reader;
    tape_append(&recording->output, bytes);
    return recording->request->on_output(recording->request->reader, bytes);
}

static bool record_error(void *reader, Slice bytes) {
    Recording *recording = reader;
    tape_append(&recording->error, bytes);
    return recording->request->on_error(recording->request->reader, bytes);
}

static ProcessOutcome record(Arena *scratch, const ProcessRequest *request, Recording *recording) {
    ProcessRequest overheard = *request;
    overheard.on_output = record_output;
    overheard.on_error = record_error;
    overheard.on_weighing = NULL; /* it goes by the clock, so it could not be replayed */
    overheard.reader = recording;
    recording->request = request;
    recording->outcome = real_process_run(scratch, &overheard);
    recording->last_allocation = arena_guard(scratch)->allocations;
    return recording->outcome;
}

ProcessOutcome run_or_replay(Arena *scratch, const ProcessRequest *request) {
    if (next == MOST_PROCESSES) {
        abort();
    }
    Recording *recording = &recordings[next++];
    if (next > recorded) {
        recorded = next;
        return record(scratch, request, recording);
    }
    Guard *guard = arena_guard(scratch);
    if (guard->failing_allocation <= recording->last_allocation) {
        return real_process_run(scratch, request);
    }
    request->on_error(request->reader, (Slice){recording->error.bytes, recording->error.length});
    request->on_output(request->reader, (Slice){recording->output.bytes, recording->output.length});
    guard->allocations = recording->last_allocation;
    return recording->outcome;
}
