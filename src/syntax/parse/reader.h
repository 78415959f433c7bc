/* Cuts a file into statements, and tells which of them have a label. Seeing a whole statement
 * before parsing it settles what a colon means, and lets parsing go on after an error. */
#ifndef SYNTAX_PARSE_READER_H
#define SYNTAX_PARSE_READER_H

#include "syntax/parse/scanner.h"

typedef struct {
    Arena *arena;
    Scanner *scanner;
    Token ahead;
    TokenVec tokens;       /* of the current statement, then TOKEN_END */
    VEC(Span) annotations; /* every `%!` comment so far, which may run ahead of the statement */
} Reader;

Reader reader_new(Arena *arena, const SourceFile *file, Respellings *respellings);

/* False at the end of the file. */
bool reader_next(Reader *reader);

/* Makes the tokens from `first` on the current statement. */
void reader_resume(Reader *reader, uint32_t first);

/* Whether the current statement starts with a label. A single colon that gives one becomes `::`. */
bool reader_find_label(Reader *reader, bool single_colon_labels);

#endif
