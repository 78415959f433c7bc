#include "cli/command_line.h"
#include "cli/invocation.h"
#include "cli/shell/shell.h"

#include <signal.h>

enum { EXIT_ANSWERED, EXIT_WRONG_PREMISE, EXIT_BAD_INPUT, EXIT_FAILED };

/* What must outlive an escape from the guard. */
typedef struct {
    char *const *words;
    Guard guard;
    Arena *arena;
    Options options;
    HeldWarnings warnings;
    Terminal terminal;
} Launch;

static Status run_command(void *argument) {
    Launch *run = argument;
    run->terminal.arena = run->arena = arena_new_root(&run->guard);
    run->warnings.arena = run->arena;
    Diagnostics diagnostics = {
        .arena = run->arena, .handle = terminal_report, .receiver = &run->terminal};
    Invocation invocation = {.arena = run->arena,
                             .diagnostics = &diagnostics,
                             .options = &run->options,
                             .terminal = &run->terminal};
    TRY(command_line_read(&diagnostics, run->words, &invocation.command, &run->options));
    if (run->options.help || run->options.version) {
        return invocation_print_help(&invocation);
    }
    options_set_limits(&run->options, run->terminal.started, &run->guard);
    if (invocation.command->outlasts_interrupt) {
        terminal_catch_interrupts(&run->guard, true);
    }
    return question_is_askable(invocation.command) ? invocation_run(&invocation)
                                                   : shell_run(&invocation, run->words);
}

int main(int count, char **words) {
    /* Both then show as a failed write. An ignored SIGCHLD would lose clingo's exit code. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    signal(SIGCHLD, SIG_DFL);

    Launch run = {.words = words + (count > 0), .options = DEFAULT_OPTIONS};
    run.terminal = terminal_new(&run.options, &run.warnings);
    run.guard = (Guard){.on_stage = terminal_observe, .observer = &run.terminal};
    const Status status = guard_run(&run.guard, run_command, &run);
    terminal_release_warnings(&run.terminal);
    arena_free(run.arena);
    terminal_end_progress(&run.terminal);
    if (status == STATUS_LIMIT && run.guard.breach != BREACH_NONE) {
        terminal_report_breach(&run.terminal, &run.guard);
    }
    if (run.options.stats) {
        terminal_write_stats(&run.terminal);
    }
    return status == STATUS_OK              ? EXIT_ANSWERED
           : status == STATUS_WRONG_PREMISE ? EXIT_WRONG_PREMISE
           : status == STATUS_BAD_INPUT     ? EXIT_BAD_INPUT
                                            : EXIT_FAILED;
}
