/* Parsing the small pieces of syntax that arrive as arguments. Each adds its text to `sources`
 * under `origin`, such as "<atom>", so that an error can point into it. */
#ifndef SYNTAX_PARSE_FRAGMENT_H
#define SYNTAX_PARSE_FRAGMENT_H

#include "syntax/ast.h"

typedef struct {
    Arena *arena;
    Symbols *symbols;
    Sources *sources;
    Diagnostics *diagnostics;
} FragmentParser;

/* An atom, which may have variables. `reach/2` is read as `reach(_,_)`, and a final dot is allowed.
 */
Status fragment_atom(const FragmentParser *parser, const char *origin, const char *text,
                     const Term **atom);

/* `p(X), not q(X), X > 2`: one such atom or several, each with or without `not`, and comparisons.
 * With `allows_terms`, any term may stand for an atom. */
Status fragment_goal(const FragmentParser *parser, const char *origin, const char *text,
                     bool allows_terms, Literals *literals);

/* The body of a rule, or else such a goal, in text that the sources have. */
Status fragment_body(const FragmentParser *parser, Span span, bool allows_terms, Literals *body);

/* `a, not b`: atoms, each with or without `not`, and free of named variables. */
Status fragment_literals(const FragmentParser *parser, const char *origin, const char *text,
                         Literals *literals);

/* A causal term whose labels are ground. */
typedef struct {
    const CausalTerm *term;
    const Label *slots;
    const Span *spans; /* of each slot */
    uint32_t slot_count;
} GroundCausalTerm;

/* Here `.` also means `·`. A label is spelled as clingo prints a symbol, and may start with `-`. */
Status fragment_causal_term(const FragmentParser *parser, const char *origin, const char *text,
                            GroundCausalTerm *term);

/* A line `atom = term` of a written interpretation. */
typedef struct {
    Symbol atom;
    GroundCausalTerm value;
    Span span;
} Assignment;

typedef VEC(Assignment) AssignmentVec;

/* One assignment a line, with an optional final dot; blank lines and % comments are skipped. */
Status fragment_interpretation(const FragmentParser *parser, const SourceFile *file,
                               AssignmentVec *assignments);

#endif
