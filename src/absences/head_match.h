/* Matching the head of a clause against a pattern. */
#ifndef ABSENCES_HEAD_MATCH_H
#define ABSENCES_HEAD_MATCH_H

#include "reduct/match/pattern.h"

typedef struct {
    const Clause *clause;
    Symbol *bindings;
} HeadMatch;

/* False if the head cannot match. Where the pattern has holes, the clause is a copy that knows what
 * the pattern knows: `wrap(s(t(_)))` makes `wrap(s(X)) :- raw(X)` need `raw(t(_))`. */
bool head_match(Arena *arena, Symbols *symbols, const Clause *clause, Pattern pattern,
                HeadMatch *match);

#endif
