/* Each line is a *turn*: it runs under a guard of its own, in an arena of its own, so that no
 * error, limit or Ctrl-C reaches further. It changes the shell only once it has succeeded. */
#include "cli/shell/shell.h"

#include "cli/command_line.h"
#include "cli/shell/editor.h"
#include "cli/shell/state.h"
#include "models/model_choice.h"

#include <signal.h>
#include <stdlib.h>

enum { LONGEST_COMPLETION = 4096 };

typedef struct {
    Shell *shell;
    Status (*work)(Shell *shell, void *argument);
    void *argument;
} Turn;

static Status begin_turn(void *argument) {
    const Turn *turn = argument;
    Shell *shell = turn->shell;
    shell->terminal->arena = shell->diagnostics.arena = shell->turn = arena_new(shell->arena);
    const Question *itself;
    TRY(command_line_read(&shell->diagnostics, shell->arguments, &itself, &shell->options));
    shell->options.problem.assumptions = (StringVec){0};
    shell->options.problem.answer = 0;
    options_set_limits(&shell->options, shell->terminal->started, shell->guard);
    return turn->work(shell, turn->argument);
}

static Status take_turn(Shell *shell, Status (*work)(Shell *, void *), void *argument) {
    Guard *guard = shell->guard;
    shell->options = DEFAULT_OPTIONS;
    *shell->terminal = terminal_new(&shell->options, shell->terminal->warnings);
    guard->is_interrupted = 0;
    guard->memory_limit = 0;
    const Status status = guard_run(guard, begin_turn, &(Turn){shell, work, argument});
    const bool has_escaped = status == STATUS_LIMIT && guard->breach != BREACH_NONE;
    terminal_release_warnings(shell->terminal);
    terminal_end_progress(shell->terminal);
    if (has_escaped) {
        terminal_report_breach(shell->terminal, guard);
    }
    if (shell->options.stats) {
        terminal_write_stats(shell->terminal);
    }
    arena_free(shell->turn);
    if (shell->asked != NULL) {
        session_end(shell->asked,
                    !has_escaped && status != STATUS_INTERNAL && status != STATUS_LIMIT);
    }
    arena_free(shell->next_loading.arena);
    arena_free(shell->next_focus.arena);
    arena_free(shell->next_rows.arena);
    shell->turn = shell->next_loading.arena = shell->next_focus.arena = shell->next_rows.arena =
        NULL;
    shell->asked = NULL;
    guard->breach = BREACH_NONE;
    return status;
}

Status shell_problem(Shell *shell, const Loading *loading, const Focus *focus, Problem **problem) {
    ProblemRequest request = options_request(&shell->options, NULL, 0, shell->terminal->started);
    const StringVec added = request.assumptions;
    request.assumptions = (StringVec){0};
    VEC_APPEND(shell->turn, &request.assumptions, focus->assumptions.items,
               focus->assumptions.count);
    VEC_APPEND(shell->turn, &request.assumptions, added.items, added.count);
    request.answer = request.answer > 0 ? request.answer : focus->answer;
    shell->asked = loading->session;
    return session_begin(loading->session, shell->turn, &request, problem);
}

static Invocation invocation_of(Shell *shell, const Question *command) {
    return (Invocation){shell->turn,     &shell->diagnostics, command,
                        &shell->options, shell->terminal,     .is_in_shell = true};
}

Status shell_print(Shell *shell, Slice bytes) {
    const Invocation invocation = invocation_of(shell, NULL);
    return invocation_print(&invocation, bytes);
}

/* `explain` if the model has a match, and else `why-not`. */
static Status choose_command(Problem *problem, const Options *options, const Question **command) {
    GoalVec goals = {0};
    TRY(problem_read_goals_or_conjunction(problem, &options->atoms, &goals));
    ChosenModels chosen;
    TRY(choose_models(problem, 1, &chosen));
    ChosenWorld first = {.world = problem_world(problem, &chosen.models.items[0])};
    bool holds;
    TRY(goal_match(problem->arena, goals.items, &first, &first.atoms, &holds));
    *command = question_named(holds ? "explain" : "why-not");
    return STATUS_OK;
}

static Status ask(Shell *shell, char *const *words, bool is_atom_alone) {
    Options *options = &shell->options;
    Invocation invocation = invocation_of(shell, NULL);
    TRY(command_line_read_question(&shell->diagnostics, words, &invocation.command, options));
    if (options->help || options->version) {
        return invocation_print_help(&invocation);
    }
    options_set_limits(options, shell->terminal->started, shell->guard);
    file_watch_report(shell->loading.watch, &shell->diagnostics);
    Problem *problem;
    TRY(shell_problem(shell, &shell->loading, &shell->focus, &problem));
    if (is_atom_alone) {
        TRY(choose_command(problem, options, &invocation.command));
    }
    shell->next_rows = (NumberedRows){.arena = arena_new(shell->arena)};
    invocation.rows = &shell->next_rows;
    const Status status = invocation_answer(&invocation, problem);
    if (shell->next_rows.list.count > 0) {
        const NumberedRows old = shell->rows;
        shell->rows = shell->next_rows;
        shell->next_rows = old;
    }
    return status;
}

static Status ask_about(Shell *shell, const char *atom, char *const *options) {
    Words words = {0};
    VEC_PUSH(shell->turn, &words, slice_copy(shell->turn, slice_of("explain")));
    VEC_PUSH(shell->turn, &words, string_format(shell->turn, "--atom=%s", atom));
    do {
        VEC_PUSH(shell->turn, &words, *options);
    } while (*options++ != NULL);
    return ask(shell, words.items, true);
}

static Status open_row(Shell *shell, char *const *words) {
    const unsigned long number = strtoul(words[0], NULL, 10);
    VEC_EACH (const NumberedRow, row, &shell->rows.list) {
        if (row->number == number) {
            return ask_about(shell, row->atom, words + 1);
        }
    }
    return FAIL(&shell->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                "the last answer has no row %s that names one atom", words[0]);
}

static Status run_line(Shell *shell, void *line) {
    Words words = {0};
    TRY(line_words(&shell->diagnostics, *(const char **)line, &words));
    if (words.count == 0) {
        return STATUS_OK;
    }
    const char *first = words.items[0];
    for (const Order *order = ORDERS; order->name != NULL; order++) {
        if (strcmp(order->name, first) == 0) {
            return order->run(shell, words.items + 1);
        }
    }
    if (*first != '\0' && first[strspn(first, "0123456789")] == '\0') {
        return open_row(shell, words.items);
    }
    const bool is_alone = words.count == 1 || words.items[1][0] == '-';
    return question_named(first) == NULL && is_alone &&
                   (word_could_be_atom(first) || word_could_be_conjunction(first))
               ? ask_about(shell, first, words.items + 1)
               : ask(shell, words.items, false);
}

typedef struct {
    Shell *shell;
    Slice line;
    bool has_listed;
    char rest[LONGEST_COMPLETION];
} Completion;

static Status find_completion(Shell *shell, void *argument) {
    Completion *completion = argument;
    Text rest = text_new(shell->turn);
    TRY(shell_complete(shell, completion->line, &rest, &completion->has_listed));
    if (rest.length < sizeof completion->rest) {
        memcpy(completion->rest, text_string(&rest), rest.length + 1);
    }
    return STATUS_OK;
}

static const char *complete(void *context, Slice line, bool *has_listed) {
    Completion *completion = context;
    *completion = (Completion){completion->shell, line, false, ""};
    take_turn(completion->shell, find_completion, completion);
    *has_listed = completion->has_listed;
    return completion->rest;
}

static Status start(Shell *shell, void *nothing) {
    (void)nothing;
    return shell_load(shell);
}

static bool is_blank(const char *line) {
    const char first = line[strspn(line, " \t\r\n")];
    return first == '\0' || first == '%' || first == '#';
}

Status shell_run(const Invocation *invocation, char *const *arguments) {
    Arena *arena = invocation->arena;
    Shell *shell = ARENA_MAKE(arena, Shell, arena, arena_guard(arena), invocation->terminal,
                              *invocation->diagnostics, arguments, .own = invocation->options);
    Completion *completion = ARENA_MAKE(arena, Completion, .shell = shell);
    Editor *editor = editor_new(arena, complete, completion);
    shell->is_interactive = editor_is_interactive(editor);
    if (invocation->options->outputs.count > 0) {
        return FAIL(invocation->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "in the shell, each question takes its own -o");
    }
    if (shell->is_interactive) {
        terminal_catch_interrupts(shell->guard, false);
    }
    Status status = take_turn(shell, start, NULL);
    shell->has_ended = shell->loading.session == NULL;
    for (const char *line; !shell->has_ended && (line = editor_read(editor)) != NULL;) {
        const Status own = is_blank(line) ? status : take_turn(shell, run_line, &line);
        status = shell->is_interactive ? STATUS_OK : shell->has_ended ? status : own;
    }
    *shell->terminal = terminal_new(invocation->options, shell->terminal->warnings);
    invocation->options->stats = false;
    return shell->is_interactive && shell->loading.session != NULL ? STATUS_OK : status;
}
