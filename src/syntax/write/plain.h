/* The program as plain clingo. */
#ifndef SYNTAX_WRITE_PLAIN_H
#define SYNTAX_WRITE_PLAIN_H

#include "syntax/program.h"
#include "syntax/text/edit.h"

typedef struct PlainProgram PlainProgram;

/* One text for clingo's standard input: includes resolved; labels, rules labelled 0 and #show
 * statements left out. It ends at the start of a line in the part `base`, so more can follow.
 * The constants given with -c are not in it. The texts of `edits`, which may be NULL, must be plain
 * clingo. */
const PlainProgram *plain_program(Arena *arena, const Program *program, const Edits *edits);

Slice plain_text(const PlainProgram *plain);

/* The place in the user's files of a line and a byte column of the plain text, both from 1, as
 * clingo's messages give them. Within the text of an edit it is the start of that edit.
 * Past the end of the text it is 0, which is nowhere. */
uint32_t plain_source_offset(const PlainProgram *plain, uint32_t line, uint32_t column);

/* A stretch of a statement or of an argument as plain clingo, on one line and without comments. */
void plain_write_span(Text *out, const Sources *sources, Span span);

/* For people to read and keep: comments, layout and #show stay; labels leave no gaps. */
void plain_write_stripped(Text *out, const Program *program);

#endif
