/* What an aggregate or a conditional literal finds in the model. */
#ifndef REDUCT_MATCH_TALLY_H
#define REDUCT_MATCH_TALLY_H

#include "reduct/match/match.h"

/* A true instance of an element. */
typedef struct {
    uint32_t member, consequent;
    uint32_t data; /* in Tally.data: its positive atoms, then the member's local slots */
    uint32_t atom_count;
    uint32_t next; /* witness of the same tuple, or NO_ID */
} Witness;

/* A true tuple. For a conditional literal, a true instance of the condition. */
typedef struct {
    Symbol weight; /* its first term, or 1 where tuples are counted */
    uint32_t first_witness, last_witness;
    uint32_t terms, term_count; /* in Tally.data */
} Tuple;

/* Tuples that the function ignores, such as one with the weight `a` in a sum, are left out. */
typedef struct {
    const Collection *collection;
    uint32_t id;
    const Symbol *inputs;
    VEC(Tuple) tuples;
    VEC(Witness) witnesses;
    SymbolVec data;
    Symbol value; /* of the aggregate, wrapped to 32 bits as in an assignment */
    int64_t sum;  /* of a count or a sum, exact */
    bool has_negative_weight;
    bool may_lack_witnesses; /* see skipped_calls.h */
    bool has_counterexample; /* the last tuple of a conditional literal has no witness */
} Tally;

typedef struct Tallies Tallies;

Tallies *tallies_new(Arena *arena);

/* Drops every tally, after the visible atoms have changed. */
void tallies_forget(Tallies *tallies);

/* Computed once for each value of the collection's input slots, which must be bound. */
const Tally *tally_of(Matcher *matcher, const Collection *collection, Symbol *bindings);

/* Whether the literal holds, with its sign and its bounds. */
bool tally_satisfies(Symbols *symbols, const Tally *tally, const Symbol *bindings);

/* Whether it is a sum whose value or bound is so near the limits of 32 bits that clingo may
 * overflow as it compares them. */
bool tally_is_huge(Symbols *symbols, const Tally *tally, const Symbol *bindings);

static inline const Symbol *witness_atoms(const Tally *tally, const Witness *witness) {
    return tally->data.items + witness->data;
}

static inline bool collection_is_extremum(const Collection *collection) {
    return collection->function == AGGREGATE_MIN || collection->function == AGGREGATE_MAX;
}

/* Appends the atoms of each witness. */
static inline void tally_list_atoms(const Tally *tally, Arena *arena, SymbolVec *atoms) {
    VEC_EACH (const Witness, witness, &tally->witnesses) {
        VEC_APPEND(arena, atoms, witness_atoms(tally, witness), witness->atom_count);
    }
}

#endif
