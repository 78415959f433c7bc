/* Reading the shell's lines: with libedit from a terminal, and plainly from anything else. */
#ifndef CLI_SHELL_EDITOR_H
#define CLI_SHELL_EDITOR_H

#include "base/text.h"

typedef struct Editor Editor;

/* It is given the line up to the cursor, and returns what to insert there, which may be empty. It
 * may list the alternatives on standard output, on lines of their own, and then sets `has_listed`.
 */
typedef const char *Completer(void *context, Slice line, bool *has_listed);

/* It is closed with the arena. */
Editor *editor_new(Arena *arena, Completer *complete, void *context);

bool editor_is_interactive(const Editor *editor);

/* Valid until the next call. Empty after Ctrl-C, and NULL at the end of the input. */
const char *editor_read(Editor *editor);

#endif
