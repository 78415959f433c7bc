/* What the fuzz targets share. A target defines trial_run, and aborts when a claim fails. */
#ifndef TESTS_FUZZ_TRIAL_H
#define TESTS_FUZZ_TRIAL_H

#include "syntax/parse/fragment.h"
#include "syntax/program.h"

/* Fresh for each input. */
typedef struct {
    Arena *arena;
    Symbols *symbols;
    Diagnostics *diagnostics;
    Text messages; /* every diagnostic so far */
} Trial;

void trial_run(Trial *trial, Slice input);

/* The entry point, under the name that libFuzzer calls. */
int trial_start(const char *bytes, size_t length) __asm__("LLVMFuzzerTestOneInput");

/* `evidence` is shown if the claim fails. */
void trial_require(Trial *trial, bool holds, const char *claim, const char *evidence);

void trial_require_same(Trial *trial, const char *first, const char *second, const char *claim);

/* Whether the latest call succeeded. It must have reported an error exactly if it did not, and
 * must have blamed the input. */
bool trial_accepts(Trial *trial, Status status);

/* Text that is known to be a program. */
const Program *trial_load(Trial *trial, const char *text, const char *claim);

#endif
