#include "cli/shell/editor.h"

#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

enum { HISTORY_LINES = 1000 };

struct Editor {
    bool is_interactive;
    EditLine *line; /* NULL if lines are read plainly */
    History *history;
    Completer *complete;
    void *context;
    char *buffer; /* getline's */
    size_t capacity;
    bool is_line_dropped;
};

static const char *prompt(EditLine *line) {
    (void)line;
    return "causaldbg> ";
}

/* Makes Ctrl-C a key, since libedit misses a signal that comes while it is not reading. It restores
 * the terminal when the line ends. */
static void begin_editing(EditLine *line) {
    el_set(line, EL_PREP_TERM, 1);
    struct termios modes;
    if (tcgetattr(STDIN_FILENO, &modes) == 0) {
        modes.c_cc[VINTR] = _POSIX_VDISABLE;
        tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    }
}

static unsigned char on_tab(EditLine *line, int key) {
    (void)key;
    Editor *editor;
    el_get(line, EL_CLIENTDATA, &editor);
    const LineInfo *typed = el_line(line);
    bool has_listed = false;
    el_set(line, EL_PREP_TERM, 0); /* it may solve, and Ctrl-C must be able to stop that */
    const char *rest = editor->complete(
        editor->context, (Slice){typed->buffer, (size_t)(typed->cursor - typed->buffer)},
        &has_listed);
    begin_editing(line);
    const bool has_grown = *rest != '\0' && el_insertstr(line, rest) == 0;
    return has_listed ? CC_REDISPLAY : has_grown ? CC_REFRESH : CC_ERROR;
}

static unsigned char on_control_c(EditLine *line, int key) {
    (void)key;
    Editor *editor;
    el_get(line, EL_CLIENTDATA, &editor);
    editor->is_line_dropped = true;
    return CC_EOF;
}

static void close_editor(void *resource) {
    Editor *editor = resource;
    if (editor->line != NULL) {
        el_end(editor->line);
    }
    if (editor->history != NULL) {
        history_end(editor->history);
    }
    free(editor->buffer);
}

/* libedit decodes what is typed by the locale, and drops what it cannot: in that of C, all but
 * ASCII. Programs are in UTF-8, so that takes its place. */
static bool choose_locale(void) {
    static const char *const UTF8_LOCALES[] = {"C.UTF-8", "en_US.UTF-8", "UTF-8"};
    const char *own = setlocale(LC_CTYPE, "");
    bool is_chosen = own != NULL && strcmp(own, "C") != 0 && strcmp(own, "POSIX") != 0;
    for (size_t i = 0; !is_chosen && i < COUNT_OF(UTF8_LOCALES); i++) {
        is_chosen = setlocale(LC_CTYPE, UTF8_LOCALES[i]) != NULL;
    }
    return is_chosen;
}

Editor *editor_new(Arena *arena, Completer *complete, void *context) {
    Editor *editor = ARENA_MAKE(arena, Editor, .complete = complete, .context = context);
    arena_defer(arena, close_editor, editor);
    editor->is_interactive = isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
    if (!editor->is_interactive || !choose_locale()) {
        return editor;
    }
    editor->history = history_init();
    editor->line = el_init("causaldbg", stdin, stdout, stderr);
    if (editor->history == NULL || editor->line == NULL) {
        guard_escape(arena_guard(arena), BREACH_OUT_OF_MEMORY);
    }
    HistEvent event;
    history(editor->history, &event, H_SETSIZE, HISTORY_LINES);
    history(editor->history, &event, H_SETUNIQUE, 1);
    el_set(editor->line, EL_HIST, history, editor->history);
    el_set(editor->line, EL_CLIENTDATA, editor);
    el_set(editor->line, EL_PROMPT, prompt);
    el_set(editor->line, EL_EDITOR, "emacs");
    el_set(editor->line, EL_SIGNAL, 1);
    el_set(editor->line, EL_ADDFN, "complete", "Complete the word", on_tab);
    el_set(editor->line, EL_BIND, "^I", "complete", NULL);
    el_set(editor->line, EL_ADDFN, "drop-line", "Drop the line", on_control_c);
    el_set(editor->line, EL_BIND, "^C", "drop-line", NULL);
    el_set(editor->line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    el_source(editor->line, NULL);
    return editor;
}

bool editor_is_interactive(const Editor *editor) {
    return editor->is_interactive;
}

static const char *read_plainly(Editor *editor) {
    if (editor->is_interactive) {
        fputs(prompt(NULL), stdout);
        fflush(stdout);
    }
    if (getline(&editor->buffer, &editor->capacity, stdin) >= 0) {
        return editor->buffer;
    }
    const bool is_interrupted = ferror(stdin) && errno == EINTR;
    clearerr(stdin);
    return is_interrupted ? "" : NULL;
}

const char *editor_read(Editor *editor) {
    if (editor->line == NULL) {
        return read_plainly(editor);
    }
    editor->is_line_dropped = false;
    begin_editing(editor->line);
    int length;
    const char *line = el_gets(editor->line, &length);
    if (line == NULL) {
        const bool is_interrupted = editor->is_line_dropped || (length < 0 && errno == EINTR);
        putchar('\n');
        fflush(stdout);
        return is_interrupted ? "" : NULL;
    }
    if (line[strspn(line, " \t\n")] != '\0') {
        HistEvent event;
        history(editor->history, &event, H_ENTER, line);
    }
    return line;
}
