/* What the shell keeps between lines, shared by the files of this folder. */
#ifndef CLI_SHELL_STATE_H
#define CLI_SHELL_STATE_H

#include "cli/invocation.h"
#include "cli/shell/file_watch.h"
#include "cli/shell/words.h"
#include "problem/session.h"

/* One reading of the files. */
typedef struct {
    Arena *arena;
    Session *session;
    const FileWatch *watch;
} Loading;

/* Which models the questions are about. */
typedef struct {
    Arena *arena;
    StringVec assumptions; /* one literal each */
    uint32_t answer;       /* as for --answer */
} Focus;

typedef struct {
    Arena *arena;
    Guard *guard;
    Terminal *terminal;
    Diagnostics diagnostics;
    char *const *arguments; /* of the shell itself, which each line starts from */
    const Options *own;     /* as those give them */
    Loading loading;
    Focus focus;
    NumberedRows rows; /* of the last answer */
    bool is_interactive, has_model, has_ended;

    /* The line in hand. What it has not taken over when it ends is freed. */
    Arena *turn;
    Options options;
    Loading next_loading;
    Focus next_focus;
    NumberedRows next_rows;
    Session *asked; /* NULL until a question begins */
} Shell;

/* A command that only the shell has. `words` are those after its name. */
typedef struct {
    const char *name, *operands, *help;
    Status (*run)(Shell *shell, char *const *words);
} Order;

/* The last has no name. */
extern const Order ORDERS[];

/* shell.c: the problem for this line, in that reading of the files and that focus. */
Status shell_problem(Shell *shell, const Loading *loading, const Focus *focus, Problem **problem);

Status shell_print(Shell *shell, Slice bytes);

/* orders.c: reads the files, and on a terminal or for a reload solves, and only then keeps them. */
Status shell_load(Shell *shell);

/* completion.c: for a line up to the cursor, as a Completer does. */
Status shell_complete(Shell *shell, Slice line, Text *rest, bool *has_listed);

#endif
