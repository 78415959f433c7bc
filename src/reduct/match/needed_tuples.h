/* Which true tuples a true aggregate needs as premises. Upper bounds need none. */
#ifndef REDUCT_MATCH_NEEDED_TUPLES_H
#define REDUCT_MATCH_NEEDED_TUPLES_H

#include "reduct/match/tally.h"

typedef enum {
    DEMAND_NOTHING,
    DEMAND_WEIGHT,  /* any tuples whose weights add up to `need` */
    DEMAND_WITNESS, /* any one tuple whose weight stands in `relation` to `bound` */
    DEMAND_ALL,     /* a conditional literal, a `!=` bound, or a negative weight */
} DemandKind;

typedef struct {
    DemandKind kind;
    Relation relation;
    Symbol bound;
    int64_t need;
} Demand;

/* For a literal that holds. */
Demand demand_of(Symbols *symbols, const Tally *tally, const Symbol *bindings);

/* How much the tuple gives towards `demand->need`. */
int64_t demand_share(const Symbols *symbols, const Demand *demand, const Tuple *tuple);

#endif
