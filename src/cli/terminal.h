/* Standard error: diagnostics, the progress line, and the time of each stage. */
#ifndef CLI_TERMINAL_H
#define CLI_TERMINAL_H

#include "cli/held_warnings.h"
#include "options/options.h"

enum { MOST_STAGES = 32 };

typedef struct {
    const char *name;
    double seconds;
} StageTime;

typedef struct {
    const Options *options;
    HeldWarnings *warnings;
    Arena *arena;
    bool shows_progress, has_progress_line;
    double started, last_seen, last_drawn;
    double last_warned; /* by clingo; 0 once that wait is over */
    StageTime stages[MOST_STAGES];
    uint32_t stage_count, current;
} Terminal;

Terminal terminal_new(const Options *options, HeldWarnings *warnings);

/* Whether text for this descriptor gets colours. */
bool terminal_has_colour(const Options *options, int descriptor);

/* The width of the terminal; 0 if it is none. */
uint32_t terminal_columns(int descriptor);

/* A DiagnosticHandler and a StageObserver, whose first argument is the Terminal. */
void terminal_report(void *receiver, const Diagnostic *diagnostic);
void terminal_observe(void *observer, Activity activity);

/* From here on Ctrl-C interrupts the guard, and does not end the process. */
void terminal_catch_interrupts(Guard *guard, bool only_once);

/* Erases the progress line for good, before other output. */
void terminal_end_progress(Terminal *terminal);

/* None of these allocates, so they work after a breach. */
void terminal_release_warnings(Terminal *terminal);
void terminal_report_breach(Terminal *terminal, const Guard *guard);
void terminal_write_stats(Terminal *terminal);

#endif
