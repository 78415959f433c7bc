/* What edits make of a program, or of one statement. */
#ifndef SYNTAX_LOAD_EDITED_H
#define SYNTAX_LOAD_EDITED_H

#include "syntax/program.h"

/* The name of the file that holds an edit whose span is nowhere. Such an edit adds statements after
 * all the others, which so keep their numbers. */
#define ADDITION_FILE "<with>"

/* Loads the program afresh from the text that it has, with the edits made. The new one has the
 * symbols and the clingo of the old, and borrows the edits. Its places are at the user's lines. */
Status program_edited(Arena *arena, const Program *program, const Edits *edits,
                      Diagnostics *diagnostics, const Program **edited);

/* A rule with the edits within it, as it would stand in the program; NULL if it is then no rule. It
 * has no label, and the places of its parts are not the user's. */
const Statement *rule_edited(Arena *arena, const Program *program, const Statement *rule,
                             const Edits *edits);

/* The span to delete so that one of the literals is gone. It has the separator beside the literal,
 * or the `:-` or `:` before an only one. */
Span literal_with_separator(const Program *program, const Statement *statement, Literals literals,
                            const Literal *literal);

#endif
