/* To explain a term that `#show t : body.` prints, the directive becomes the rule `t :- body.`
 * Where t cannot be a new atom, as a tuple cannot, the head is `shown(t)`. In an incremental
 * program it is `shown(t,step)`, since two steps may print one term. */
#ifndef SYNTAX_LOAD_SHOWN_TERMS_H
#define SYNTAX_LOAD_SHOWN_TERMS_H

#include "syntax/program.h"

/* Whether #show may print a term that does not have the form of an atom. */
bool shows_other_terms(const Program *program);

/* Whether the pattern is not about atoms of the program, and may be about shown terms. */
bool shown_terms_include(const Program *program, const Term *pattern);

/* The new rules have no numbers, so no generated label changes. Asking again changes nothing. */
const Program *shown_terms_as_rules(Arena *arena, const Program *program);

/* The pattern, for the heads of those rules. */
const Term *shown_term_atom(Arena *arena, const Program *program, const Term *pattern);

/* Whether the pattern has a predicate of the program, and #show may print terms of that form which
 * are not true atoms. */
bool shown_terms_resemble(const Program *program, const Term *pattern);

/* `shown`, with as many primes as make it new. */
Name shown_term_wrapper(const Program *program);

#endif
