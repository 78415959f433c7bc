/* Joining a conjunction against the model:
 *
 *     Match match = match_begin(matcher, conjunction, bindings);
 *     while (match_next(&match)) { ... read bindings ... }
 *
 * Afterwards the bindings are as they were. Matches may nest, and end innermost first. */
#ifndef REDUCT_MATCH_MATCH_H
#define REDUCT_MATCH_MATCH_H

#include "reduct/match/plan.h"

/* Where a move that branches has got to. */
typedef union {
    AtomRange atoms;
    struct {
        int64_t next, last;
    } numbers;
} Cursor;

typedef struct {
    Arena *arena;
    Symbols *symbols;
    Atoms *atoms;
    Time now;      /* only atoms born by then are seen */
    uint64_t work; /* the candidates tried so far */
    /* If not 0, every match ends early once `work` passes it, so what it found is then partial. */
    uint64_t most_work;
    bool
        is_lenient; /* a conjunct whose variables nothing binds is passed over, and does not fail */
    VEC(Cursor) cursors;
    struct Tallies *tallies;
    const Literal *huge_sum; /* the latest that clingo may misjudge: see tally_is_huge */
    /* For a warning, once, of a match that clingo may have passed over. Both may be NULL. */
    Diagnostics *diagnostics;
    const Sources *sources;
} Matcher;

typedef struct {
    Matcher *matcher;
    const Conjunction *conjunction;
    const Plan *plan;
    Symbol *bindings;
    uint32_t first_cursor;
    bool has_begun;
} Match;

Matcher *matcher_new(Arena *arena, Atoms *atoms);

Match match_begin(Matcher *matcher, Conjunction *conjunction, Symbol *bindings);

bool match_next(Match *match);

/* One random path through a join, for Knuth's estimate of a search tree that is too large to walk.
 */
typedef struct {
    uint32_t seed; /* changes with each choice */
    double weight; /* the number of paths that this one stands for */
    double work;   /* grows by the candidates that those would try */
} Sample;

/* In place of match_next. It takes one candidate at each branch, and tells whether that gave a
 * match. Either way, end with match_stop. */
bool match_sample(Match *match, Sample *sample);

static inline bool matcher_is_spent(const Matcher *matcher) {
    return matcher->most_work != 0 && matcher->work > matcher->most_work;
}

/* Ends a match before match_next has returned false. */
void match_stop(Match *match);

/* Whether some visible atom matches a bound pattern, which may have wildcards. */
bool matcher_sees(Matcher *matcher, const Expr *pattern, Symbol *bindings);

#endif
