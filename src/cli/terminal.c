#include "cli/terminal.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Work that ends sooner shows no progress. */
static const double QUIET_SECONDS = 1.0;
static const double REDRAW_SECONDS = 0.2;

/* A warning of clingo's waits no longer for the answer: it may be why there is none. */
static const double HOLDING_SECONDS = 2.0;

static bool is_capable(int descriptor) {
    const char *kind = getenv("TERM");
    return isatty(descriptor) && (kind == NULL || strcmp(kind, "dumb") != 0);
}

Terminal terminal_new(const Options *options, HeldWarnings *warnings) {
    const double now = guard_clock();
    return (Terminal){.options = options,
                      .warnings = warnings,
                      .shows_progress = is_capable(STDERR_FILENO),
                      .started = now,
                      .last_seen = now,
                      .stages = {{.name = "starting"}},
                      .stage_count = 1};
}

bool terminal_has_colour(const Options *options, int descriptor) {
    if (options->colour != COLOUR_AUTO) {
        return options->colour == COLOUR_ALWAYS;
    }
    const char *refusal = getenv("NO_COLOR");
    return (refusal == NULL || refusal[0] == '\0') && is_capable(descriptor);
}

uint32_t terminal_columns(int descriptor) {
    struct winsize size;
    return ioctl(descriptor, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

/* A signal handler can be given nothing else. */
static Guard *interruptible;

static void on_interrupt(int number) {
    (void)number;
    interruptible->is_interrupted = 1;
}

void terminal_catch_interrupts(Guard *guard, bool only_once) {
    interruptible = guard;
    struct sigaction action = {.sa_handler = on_interrupt,
                               .sa_flags = only_once ? (int)SA_RESETHAND : 0};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
}

static void erase_progress(Terminal *terminal) {
    if (terminal->has_progress_line) {
        fputs("\r\033[K", stderr);
        terminal->has_progress_line = false;
    }
}

void terminal_end_progress(Terminal *terminal) {
    erase_progress(terminal);
    terminal->shows_progress = false;
}

void terminal_release_warnings(Terminal *terminal) {
    if (held_warnings_remain(terminal->warnings)) {
        erase_progress(terminal);
        held_warnings_write(terminal->warnings, terminal->options->all_warnings);
    }
}

void terminal_report(void *receiver, const Diagnostic *diagnostic) {
    Terminal *terminal = receiver;
    const bool colour = terminal_has_colour(terminal->options, STDERR_FILENO);
    if (diagnostic->is_from_grounder) {
        held_warnings_add(terminal->warnings, diagnostic, colour);
        terminal->last_warned = guard_clock();
        return;
    }
    if (diagnostic->severity == SEVERITY_ERROR) {
        terminal_release_warnings(terminal);
    }
    Arena *scratch = arena_new(terminal->arena);
    Text text = text_new(scratch);
    diagnostic_write(&text, diagnostic, colour);
    erase_progress(terminal);
    fputs(text_string(&text), stderr);
    arena_free(scratch);
}

static void charge_time(Terminal *terminal) {
    const double now = guard_clock();
    terminal->stages[terminal->current].seconds += now - terminal->last_seen;
    terminal->last_seen = now;
}

/* A stage that comes again adds to its earlier time. */
static void switch_stage(Terminal *terminal, const char *stage) {
    uint32_t i = 0;
    while (i < terminal->stage_count && strcmp(terminal->stages[i].name, stage) != 0) {
        i++;
    }
    if (i < MOST_STAGES) {
        terminal->stages[i].name = stage;
        terminal->stage_count += i == terminal->stage_count;
        terminal->current = i;
    }
}

void terminal_observe(void *observer, Activity activity) {
    Terminal *terminal = observer;
    charge_time(terminal);
    switch_stage(terminal, activity.stage);
    const double now = terminal->last_seen;
    if (terminal->last_warned > 0 && now > terminal->last_warned + HOLDING_SECONDS) {
        terminal->last_warned = 0;
        terminal_release_warnings(terminal);
    }
    /* A job in the background must not write over the shell's prompt. */
    if (terminal->shows_progress && now > terminal->started + QUIET_SECONDS &&
        now > terminal->last_drawn + REDRAW_SECONDS && tcgetpgrp(STDERR_FILENO) == getpgrp()) {
        fprintf(stderr, "\r%s… ", activity.stage);
        if (activity.total > 0) {
            fprintf(stderr, "%u of %u, ", activity.done, activity.total);
        }
        fprintf(stderr, "%.0f s\033[K", now - terminal->started);
        terminal->has_progress_line = true;
        terminal->last_drawn = now;
    }
}

void terminal_report_breach(Terminal *terminal, const Guard *guard) {
    erase_progress(terminal);
    fprintf(stderr, "causaldbg: error: stopped while %s: %s\n",
            terminal->stages[terminal->current].name, breach_message(guard->breach));
}

void terminal_write_stats(Terminal *terminal) {
    charge_time(terminal);
    for (uint32_t i = 0; i < terminal->stage_count; i++) {
        fprintf(stderr, "%-24s %8.3f s\n", terminal->stages[i].name, terminal->stages[i].seconds);
    }
    fprintf(stderr, "%-24s %8.3f s\n", "total", terminal->last_seen - terminal->started);
}
