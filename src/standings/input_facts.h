/* The facts of a program, ranked by how likely their author is to want to change them. */
#ifndef STANDINGS_INPUT_FACTS_H
#define STANDINGS_INPUT_FACTS_H

#include "problem/world.h"

typedef enum {
    FACT_PARAMETER, /* one number, for a range, a comparison or a bound: `moves(6)` */
    FACT_DATA,
    FACT_OF_ENCODING, /* it stands among rules, although the program has files of data */
} FactRank;

typedef struct {
    Symbol atom;
    uint32_t predicate; /* an index into Program.predicates */
    FactRank rank;
    const Statement *statement;
    bool is_cited;    /* a deduction names it */
    bool is_domain;   /* an aggregate or a choice of a deduction ranges over it */
    bool is_traced;   /* an argument leads to it; else a search may merely have read it */
    bool is_decisive; /* it is proved that without this fact alone, the program has a model */
} InputFact;

typedef VEC(InputFact) InputFactVec;

/* A range, such as `day(1..days)`, sets the size of a problem. Its atoms are no input facts. */
bool statement_is_range(const Statement *statement);

/* Each atom once, in reading order. The steps of an incremental program have none. */
InputFactVec input_facts_of(Arena *arena, const World *world);

/* The traced ones first, then by rank, then the decisive ones, then in reading order. */
void input_facts_sort(InputFactVec *facts);

#endif
