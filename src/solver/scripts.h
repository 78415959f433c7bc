/* The code that runs around a program's scripts.
 *
 * It keeps what they print out of clingo's output, and wraps each function that the program calls,
 * so that every call and its results come to us on a line of standard error. The rules themselves
 * are not touched, so clingo makes the calls that it makes for the user, in the same order. */
#ifndef SOLVER_SCRIPTS_H
#define SOLVER_SCRIPTS_H

#include "base/symbol_scan.h"
#include "syntax/program.h"

/* Once the scripts have run, a `main` of theirs ends clingo with this line, and its language. */
#define OWN_MAIN_MARK "\001causaldbg main "

/* What goes before the program, and what goes after it. */
void scripts_write_opening(Text *out, const Program *program);
void scripts_write_closing(Text *out, const Program *program);

/* Takes the next bytes that are not about calls. */
typedef void OtherOutput(void *reader, Slice bytes);

typedef struct {
    Arena *arena; /* of the observations */
    Symbols *symbols;
    OtherOutput *pass_on;
    void *reader;
    SymbolVec observations; /* as in Model */
    bool is_too_deep;       /* a call could not be read */

    SymbolScanner *scanner; /* private, like the fields that follow */
    Text pending;
    Table seen;
} CallLog;

CallLog call_log_new(Arena *arena, Arena *scratch, Symbols *symbols, OtherOutput *pass_on,
                     void *reader);

void call_log_read(CallLog *log, Slice bytes);

/* Passes on a last line that has no end. */
void call_log_finish(CallLog *log);

#endif
