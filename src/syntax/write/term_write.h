/* The syntax tree as valid clingo, in a compact and conventional style. */
#ifndef SYNTAX_WRITE_TERM_WRITE_H
#define SYNTAX_WRITE_TERM_WRITE_H

#include "syntax/ast.h"

typedef struct {
    const Symbols *symbols;
    /* Is offered each term before its arguments. It either appends what stands for the term, such
     * as its value, and returns true, or appends nothing and returns false. May be NULL. */
    bool (*replace)(void *context, const Term *term, Text *out);
    void *context;
} TermWriter;

void term_write(Text *out, const TermWriter *writer, const Term *term);
void literal_write(Text *out, const TermWriter *writer, const Literal *literal);
void literals_write(Text *out, const TermWriter *writer, Literals literals);
void head_write(Text *out, const TermWriter *writer, const Head *head);

/* A rule, with its dot and without its label: `reach(Y) :- reach(X), edge(X,Y), X < Y.` */
void statement_write(Text *out, const TermWriter *writer, const Statement *statement);

/* OPERATOR_ABSOLUTE is the bar that goes on each side. */
const char *operator_spelling(Operator operation);

const char *relation_spelling(Relation relation);

#endif
