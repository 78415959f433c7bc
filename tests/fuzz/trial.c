#include "tests/fuzz/trial.h"

#include "solver/installation.h"

#include <stdio.h>
#include <stdlib.h>

/* Pools can multiply a short rule beyond any memory. Passing the limit is a proper end. */
enum { MEMORY_LIMIT = 8 << 20 };

void trial_require(Trial *trial, bool holds, const char *claim, const char *evidence) {
    if (!holds) {
        fprintf(stderr, "This does not hold: %s\n%s\nMessages:\n%s", claim, evidence,
                text_string(&trial->messages));
        abort();
    }
}

void trial_require_same(Trial *trial, const char *first, const char *second, const char *claim) {
    trial_require(trial, strcmp(first, second) == 0, claim,
                  string_format(trial->arena, "%s\nbecame\n%s", first, second));
}

bool trial_accepts(Trial *trial, Status status) {
    trial_require(trial, (status == STATUS_OK) == (trial->diagnostics->error_count == 0),
                  "an error is reported exactly when a call fails", "");
    trial_require(trial,
                  status == STATUS_OK || status == STATUS_BAD_INPUT || status == STATUS_LIMIT,
                  "only the input is at fault", "");
    trial->diagnostics->error_count = 0;
    return status == STATUS_OK;
}

const Program *trial_load(Trial *trial, const char *text, const char *claim) {
    const ProgramRequest request = {.inputs = &(ProgramInput){"plain.lp", text},
                                    .input_count = 1,
                                    .allows_scripts = true,
                                    .clingo_syntax = true};
    const Program *program;
    const Status status =
        program_load(trial->arena, trial->symbols, trial->diagnostics, &request, &program);
    trial_require(trial, status == STATUS_OK, claim, text);
    program_clingo(program)->release = RELEASE_WITH_STRICT_SUMS; /* so that none is started */
    return program;
}

static void collect(void *receiver, const Diagnostic *diagnostic) {
    Trial *trial = receiver;
    const Location *place = &diagnostic->location;
    trial_require(trial, place->offset <= place->line_text.length, "a caret lies on its line",
                  diagnostic->message);
    diagnostic_write(&trial->messages, diagnostic, false);
}

typedef struct {
    Guard guard;
    Trial trial;
    Slice input;
} Run;

static Status run_guarded(void *argument) {
    Run *run = argument;
    Trial *trial = &run->trial;
    trial->arena = arena_new_root(&run->guard);
    trial->symbols = symbols_new(trial->arena);
    trial->messages = text_new(trial->arena);
    trial->diagnostics = ARENA_NEW(trial->arena, Diagnostics);
    *trial->diagnostics = (Diagnostics){trial->arena, collect, trial, 0};
    trial_run(trial, run->input);
    return STATUS_OK;
}

int trial_start(const char *bytes, size_t length) {
    Run run = {.guard.memory_limit = MEMORY_LIMIT, .input = {bytes, length}};
    guard_run(&run.guard, run_guarded, &run);
    arena_free(run.trial.arena);
    return 0;
}
