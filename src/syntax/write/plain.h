/* The program as plain clingo. */
#ifndef SYNTAX_WRITE_PLAIN_H
#define SYNTAX_WRITE_PLAIN_H

#include "syntax/program.h"

/* Appends other text in place of a statement and returns true, or returns false to keep it.
 * It is offered every statement, #show included, in reading order. */
typedef bool StatementRewriter(void *context, const Statement *statement, Text *out);

typedef struct {
    StatementRewriter *rewrite; /* may be NULL */
    void *context;
} PlainOptions;

typedef struct PlainProgram PlainProgram;

/* One text for clingo's standard input: includes resolved; labels, rules labelled 0 and #show
 * statements left out. It ends at the start of a line in the part `base`, so more can follow.
 * The constants given with -c are not in it. */
const PlainProgram *plain_program(Arena *arena, const Program *program, PlainOptions options);

Slice plain_text(const PlainProgram *plain);

/* The place in the user's files of a line and a byte column of the plain text, both from 1, as
 * clingo's messages give them. Within a rewritten statement it is the start of that statement.
 * Past the end of the text it is 0, which is nowhere. */
uint32_t plain_source_offset(const PlainProgram *plain, uint32_t line, uint32_t column);

/* A stretch of a statement or of an argument as plain clingo, on one line and without comments. */
void plain_write_span(Text *out, const Sources *sources, Span span);

/* For people to read and keep: comments, layout and #show stay; labels leave no gaps. */
void plain_write_stripped(Text *out, const Program *program);

#endif
