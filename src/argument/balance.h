/* A count, in the terms of the user's program. */
#ifndef ARGUMENT_BALANCE_H
#define ARGUMENT_BALANCE_H

#include "argument/reckoning.h"

/* What one quota comes to. */
typedef struct {
    /* The value of its entry's variable, or a tuple if there are several. Without any, the atom
     * that needs support, or else NO_SYMBOL. */
    Symbol key;
    uint64_t amount;
} Portion;

/* The needs, or the rooms, that come from one statement. */
typedef struct {
    bool is_need;
    uint64_t total;
    uint32_t family;       /* of its schemas; NO_ID for atoms that no instance derives */
    bool is_support;       /* its needs are atoms that must be derived */
    SymbolVec variables;   /* the names of those that tell its portions apart */
    SymbolVec constants;   /* pairs: the name of a variable that they agree on, and its value */
    VEC(Portion) portions; /* the largest first, and then by key */
} BalanceEntry;

typedef struct {
    uint64_t need, room; /* the room includes `loose` */
    uint64_t loose;
    VEC(BalanceEntry) entries; /* the needs first */
} Balance;

const Balance *balance_of(Arena *arena, const Ground *ground, const Reckoning *reckoning);

#endif
