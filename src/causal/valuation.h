/* The causal values of a model's atoms, found lazily: only as many causes as are asked for. */
#ifndef CAUSAL_VALUATION_H
#define CAUSAL_VALUATION_H

#include "causal/minimise.h"

typedef struct {
    VEC(FoundCause) causes; /* at least one, none known to be absorbed, lowest proof first */
    bool complete;          /* these are all the causes */
    bool has_more;          /* more are known to exist */
} AtomValue;

/* How much is spent on one atom. Any values give true answers; larger ones leave less undecided. */
typedef struct {
    int64_t whole_steps;                /* for the first fixpoint */
    int64_t search_steps;               /* for each later search */
    int64_t search_steps_per_way;       /* added to both, for each ground rule reached */
    uint32_t small_reduct;              /* up to this many ground rules, more is done to be exact */
    uint32_t largest_minimised_variant; /* in steps; the first cause has no such limit */
} ValuationLimits;

typedef struct Valuation {
    Arena *arena;
    Reduct *reduct;
    ValuationLimits limits;
    Ranking *ranking;
    Derivations *derivations;
    Fixpoint *whole;   /* never focused, so its values serve every question */
    Fixpoint *focused; /* for one question at a time */
    /* The steps left for searching. Each question and each new ground rule adds a few, which keeps
     * the work for all the atoms of a model linear. */
    int64_t credit;
    uint32_t credited_ways;
} Valuation;

Valuation *valuation_new(Arena *arena, Reduct *reduct);

/* Up to `most` causes of a true atom, or all for 0. They are allocated in `arena`. */
Status valuation_of(Valuation *valuation, Symbol atom, uint32_t most, Arena *arena,
                    AtomValue *value);

#endif
