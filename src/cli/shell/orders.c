/* The commands that only the shell has. */
#include "base/counts.h"
#include "cli/help.h"
#include "cli/shell/state.h"
#include "models/model_choice.h"
#include "syntax/write/term_write.h"

#define SHELL_ERROR(shell, ...) FAIL(&(shell)->diagnostics, STATUS_BAD_INPUT, NOWHERE, __VA_ARGS__)

/* Standard output is left to the answers, for scripts. */
static void tell(Shell *shell, const char *words) {
    diagnose(&shell->diagnostics, SEVERITY_NOTE, NOWHERE, "%s", words);
}

static Status require_no_operand(Shell *shell, char *const *words) {
    return words[0] == NULL ? STATUS_OK : SHELL_ERROR(shell, "'%s' is one word too many", words[0]);
}

/* To have no model is a state like any other, in which `why-unsat` is the question. */
static Status solve(Shell *shell, const Loading *loading, const Focus *focus) {
    Problem *problem;
    TRY(shell_problem(shell, loading, focus, &problem));
    Diagnostics quiet = {.arena = shell->turn};
    problem->diagnostics =
        focus->answer == 0 && problem->request.model_path == NULL ? &quiet : problem->diagnostics;
    ChosenModels chosen;
    const Status status = choose_models(problem, 1, &chosen);
    if (status == STATUS_WRONG_PREMISE && problem->diagnostics == &quiet) {
        shell->has_model = false;
        tell(shell, string_format(shell->turn, "there is no stable model%s; ask `why-unsat`",
                                  problem_scope_words(problem)));
        return STATUS_OK;
    }
    if (status == STATUS_LIMIT && quiet.error_count > 0) {
        return FAIL(&shell->diagnostics, status, NOWHERE,
                    "clingo was stopped before it had found a model");
    }
    TRY(status);
    const Model *model = &chosen.models.items[0];
    shell->has_model = true;
    tell(shell,
         string_format(shell->turn, "model %u has %s%s%s", focus->answer > 0 ? focus->answer : 1,
                       counted_words(shell->turn, model->atoms.count, "atom"),
                       model->costs.count > 0 ? ", and costs " : "",
                       model_cost_words(shell->turn, model)));
    return STATUS_OK;
}

static void add_assumption(Focus *focus, const char *literal) {
    VEC_PUSH(focus->arena, &focus->assumptions, slice_copy(focus->arena, slice_of(literal)));
}

/* Starts from the present assumptions, less `dropped`, which may be NULL. */
static Focus *begin_focus(Shell *shell, const StringVec *dropped) {
    Focus *focus = &shell->next_focus;
    *focus = (Focus){.arena = arena_new(shell->arena)};
    VEC_EACH (const char *const, literal, &shell->focus.assumptions) {
        bool stays = true;
        for (uint32_t i = 0; dropped != NULL && i < dropped->count; i++) {
            stays &= strcmp(dropped->items[i], *literal) != 0;
        }
        if (stays) {
            add_assumption(focus, *literal);
        }
    }
    return focus;
}

static void take_focus(Shell *shell) {
    const Focus old = shell->focus;
    shell->focus = shell->next_focus;
    shell->next_focus = old;
}

/* Appends each literal of `a, not b`, in clingo's spelling. */
static Status read_literals(Shell *shell, const Loading *loading, const char *text,
                            StringVec *list) {
    FragmentParser parser = session_problem(loading->session)->fragments;
    parser.arena = shell->turn;
    Literals literals;
    TRY(fragment_literals(&parser, "<assume>", text, &literals));
    VEC_EACH (const Literal, literal, &literals) {
        Text words = text_new(shell->turn);
        literal_write(&words, &(TermWriter){.symbols = parser.symbols}, literal);
        VEC_PUSH(shell->turn, list, text_string(&words));
    }
    return STATUS_OK;
}

static const char *joined(Arena *arena, const char *const *words, size_t count,
                          const char *between) {
    Text text = text_new(arena);
    for (size_t i = 0; i < count && words[i] != NULL; i++) {
        text_format(&text, "%s%s", i > 0 ? between : "", words[i]);
    }
    return text_string(&text);
}

static void tell_assumptions(Shell *shell) {
    const StringVec *all = &shell->focus.assumptions;
    tell(shell, all->count == 0 ? "nothing is assumed"
                                : string_format(shell->turn, "assuming %s",
                                                joined(shell->turn, all->items, all->count, ", ")));
}

static Status change_assumptions(Shell *shell, char *const *words, bool adds) {
    StringVec literals = words[0] == NULL ? shell->focus.assumptions : (StringVec){0};
    if (words[0] != NULL) {
        TRY(read_literals(shell, &shell->loading,
                          joined(shell->turn, (const char *const *)words, SIZE_MAX, " "),
                          &literals));
    }
    Focus *focus = begin_focus(shell, &literals);
    if (!adds && focus->assumptions.count + literals.count != shell->focus.assumptions.count) {
        return SHELL_ERROR(shell, "that is not assumed; `assume` alone lists what is");
    }
    for (uint32_t i = 0; adds && i < literals.count; i++) {
        add_assumption(focus, literals.items[i]);
    }
    TRY(solve(shell, &shell->loading, focus));
    take_focus(shell);
    tell_assumptions(shell);
    return STATUS_OK;
}

static Status assume(Shell *shell, char *const *words) {
    if (words[0] == NULL) {
        tell_assumptions(shell);
        return STATUS_OK;
    }
    return change_assumptions(shell, words, true);
}

static Status unassume(Shell *shell, char *const *words) {
    return change_assumptions(shell, words, false);
}

static Status next(Shell *shell, char *const *words) {
    TRY(require_no_operand(shell, words));
    Focus *focus = begin_focus(shell, NULL);
    focus->answer = shell->focus.answer > 0 ? shell->focus.answer + 1 : 2;
    TRY(solve(shell, &shell->loading, focus));
    take_focus(shell);
    return STATUS_OK;
}

static Status take_own_focus(Shell *shell, const Loading *loading) {
    StringVec literals = {0};
    VEC_EACH (const char *const, text, &shell->own->problem.assumptions) {
        TRY(read_literals(shell, loading, *text, &literals));
    }
    Focus *focus = begin_focus(shell, NULL);
    focus->answer = shell->own->problem.answer;
    VEC_EACH (const char *const, literal, &literals) {
        add_assumption(focus, *literal);
    }
    take_focus(shell);
    return STATUS_OK;
}

static void take_loading(Shell *shell) {
    const Loading old = shell->loading;
    shell->loading = shell->next_loading;
    shell->next_loading = old;
}

Status shell_load(Shell *shell) {
    const bool is_first = shell->loading.session == NULL;
    Loading *loading = &shell->next_loading;
    *loading = (Loading){.arena = arena_new(shell->arena)};
    ProblemRequest request = options_request_of_files(shell->own, loading->arena, 0);
    request.assumptions = (StringVec){0};
    TRY(session_open(loading->arena, &shell->diagnostics, &request, &loading->session));
    shell->terminal->warnings->list.count = 0; /* their lines may have moved */
    loading->watch =
        file_watch_new(loading->arena, session_problem(loading->session)->program->sources);
    if (is_first) {
        TRY(take_own_focus(shell, loading));
        take_loading(shell);
        return shell->is_interactive ? solve(shell, &shell->loading, &shell->focus) : STATUS_OK;
    }
    Focus *focus = begin_focus(shell, NULL);
    focus->answer = shell->own->problem.answer;
    TRY(solve(shell, loading, focus));
    take_focus(shell);
    take_loading(shell);
    return STATUS_OK;
}

static Status reload(Shell *shell, char *const *words) {
    TRY(require_no_operand(shell, words));
    const Status status = shell_load(shell);
    if (status != STATUS_OK) {
        tell(shell, "the program stays as it was loaded before");
    }
    return status;
}

static Status help(Shell *shell, char *const *words) {
    Text text = text_new(shell->turn);
    const Question *command = words[0] != NULL ? question_named(words[0]) : NULL;
    if (command != NULL) {
        help_write_command(&text, command);
        return shell_print(shell, text_slice(&text));
    }
    text_put(&text, "Each command of causaldbg, with its options and without the files:\n");
    for (const Question *const *each = QUESTIONS; *each != NULL; each++) {
        if (question_is_askable(*each)) {
            help_write_entry(&text, (*each)->name, (*each)->summary);
        }
    }
    text_put(&text, "\nAnd:\n");
    help_write_entry(&text, "ATOM", "explain it if it is true, and else why-not.");
    help_write_entry(&text, "NUMBER", "The same, for the atom in that row of the last answer.");
    for (const Order *order = ORDERS; order->name != NULL; order++) {
        if (order->help != NULL) {
            help_write_entry(&text,
                             string_format(shell->turn, "%s%s", order->name, order->operands),
                             order->help);
        }
    }
    return shell_print(shell, text_slice(&text));
}

static Status quit(Shell *shell, char *const *words) {
    (void)words;
    shell->has_ended = true;
    return STATUS_OK;
}

const Order ORDERS[] = {
    {"next", "", "Go on to the next model, or the next optimal one.", next},
    {"assume", " [a, not b]", "Consider only models that agree; alone, list the assumptions.",
     assume},
    {"unassume", " [a]", "Drop these assumptions, or all.", unassume},
    {"reload", "", "Read the files and solve again. If that fails, nothing changes.", reload},
    {"help", " [COMMAND]", "Show this, or the options of a command.", help},
    {"quit", "", "Leave, as Ctrl-D does. Ctrl-C only stops a question.", quit},
    {"exit", "", NULL, quit},
    {0},
};
