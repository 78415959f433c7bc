/* Each requirement is stated as a test: a body that holds where the requirement is violated.
 *
 * A rule with a head is split in three, which together have the rule's models:
 *
 *     1 { a(X,Y) : c(Y) } 1 :- b(X).      body(X) :- b(X).
 *                                         { a(X,Y) : c(Y) } :- body(X).
 *                                         :- body(X), not 1 { a(X,Y) : c(Y) } 1.
 *
 * Only the last can be dropped, so every true atom is still derived by one of the user's rules.
 * The body is never copied, since clingo might join a copy in a much worse order. */
#ifndef QUESTIONS_WHY_UNSAT_REQUIREMENT_H
#define QUESTIONS_WHY_UNSAT_REQUIREMENT_H

#include "questions/why_unsat/conflict.h"
#include "reduct/compile/compile.h"

typedef struct {
    Citation citation;
    const Statement *statement; /* NULL for a clash, an assumption or a goal */
    const Statement *test;      /* of an #edge, its head is the atom `edge(U,V)` */
    bool is_split;              /* the first literal of the test stands for the rule's body */
    bool has_known_loops;       /* only the instances that are on an odd loop can be dropped */
    ClauseVec clauses;          /* of the test, one for each way of resolving its pools */
    ClauseVec disguised;        /* the same, as clingo is to see them */
} Requirement;

/* Whether a statement is a requirement by its form alone, which an odd loop is not. */
bool statement_requires(const Statement *statement, RequirementKind *kind);

Status requirement_of_statement(Compiler *compiler, const FragmentParser *fragments,
                                const Statement *statement, RequirementKind kind,
                                Requirement *requirement);

/* That no atom of a strongly negated predicate holds together with its positive one. */
Requirement requirement_of_clash(Compiler *compiler, const Predicate *negative);

/* That some atom matches the literal's pattern; or under `not`, that none does. */
Requirement requirement_of_literal(Compiler *compiler, const Literal *literal);

/* The clauses of a test. Those of one test correspond, whichever compiler made them. */
ClauseVec test_compile(Compiler *compiler, const Statement *test);

#endif
