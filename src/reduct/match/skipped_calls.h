/* Once clingo has derived a fact, it does not look for further matches that would give the same
 * one. So for `ok :- p(X), @f(X) > 0.` it may call `f` just once, and what the other calls would
 * give is not known. */
#ifndef REDUCT_MATCH_SKIPPED_CALLS_H
#define REDUCT_MATCH_SKIPPED_CALLS_H

#include "reduct/match/match.h"

/* Whether matching the conjunction from these bindings may need a call that clingo never made. */
bool conjunction_skips_calls(Matcher *matcher, const Conjunction *conjunction, Symbol *bindings);

/* The same for the instances of a clause that have the head and the part of this one. */
bool clause_skips_calls(Matcher *matcher, const Clause *clause, const Symbol *instance);

#endif
