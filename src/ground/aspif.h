/* Reading aspif, the ground programs that clingo writes, in whatever pieces they arrive. */
#ifndef GROUND_ASPIF_H
#define GROUND_ASPIF_H

#include "base/buckets.h"
#include "base/symbol_scan.h"
#include "ground/theory.h"

/* The number that starts a statement. */
enum {
    ASPIF_END = 0,
    ASPIF_RULE = 1,
    ASPIF_MINIMISE = 2,
    ASPIF_PROJECTION = 3,
    ASPIF_OUTPUT = 4,
    ASPIF_EXTERNAL = 5,
    ASPIF_HEURISTIC = 7,
    ASPIF_EDGE = 8,
    ASPIF_THEORY = 9,
    ASPIF_COMMENT = 10,
};

/* clingo's number for an atom. It never uses 0. */
typedef uint32_t AtomId;

/* An atom or its negation: twice the atom, plus one under `not`. */
typedef uint32_t Lit;

enum { ATOM_TRUE = 0, LIT_TRUE = 0, LIT_FALSE = 1 };

static inline Lit lit_of(uint32_t atom, bool holds) {
    return atom << 1 | !holds;
}

static inline uint32_t lit_atom(Lit lit) {
    return lit >> 1;
}

static inline bool lit_holds(Lit lit) {
    return (lit & 1U) == 0;
}

static inline Lit lit_not(Lit lit) {
    return lit ^ 1U;
}

/* It holds if the weights of its true literals reach the bound. */
typedef struct {
    uint32_t first; /* in Aspif.data: the literals, and then any weights */
    uint32_t count : 31;
    bool has_weights : 1; /* else each weight is 1 */
    uint32_t bound;
} Body;

typedef struct {
    uint32_t first_head; /* in Aspif.data */
    uint32_t head_count : 31;
    bool is_choice : 1; /* else the heads are a disjunction, and none make a constraint */
    Body body;
    uint32_t instance; /* NO_ID, for whoever gives the marks their meaning */
} AspifRule;

/* From EXTERNAL_FREE on, in the order of their codes in aspif. */
typedef enum { EXTERNAL_NO, EXTERNAL_FREE, EXTERNAL_TRUE, EXTERNAL_FALSE } Externality;

/* One that is released is false. */
static inline Externality externality_of_code(int64_t code) {
    return code == 0 ? EXTERNAL_FREE : code == 1 ? EXTERNAL_TRUE : EXTERNAL_FALSE;
}

static inline bool externality_allows_truth(Externality value) {
    return value == EXTERNAL_FREE || value == EXTERNAL_TRUE;
}

/* An atom whose name starts with MARK_PREFIX. There are many, and few are ever read. */
typedef struct {
    uint32_t schema;
    uint32_t name; /* in Aspif.names, where it is terminated */
    AtomId atom;   /* ATOM_TRUE for a fact */
} MarkedInstance;

/* Every atom that is mentioned is below `atom_count`. */
typedef struct {
    uint32_t atom_count;
    SymbolVec symbols;      /* by atom; NO_SYMBOL for a mark and for clingo's own */
    VEC(uint8_t) externals; /* by atom, an Externality */
    VEC(AspifRule) rules;
    IdVec data;
    SymbolVec facts; /* clingo does not say which atoms these are */
    VEC(MarkedInstance) instances;
    Text names;
    VEC(GroundTheoryAtom) theory_atoms;
    SymbolVec calls;  /* the observations of the run, as in Model */
    Symbol redefined; /* an atom that is a head in two steps, or NO_SYMBOL */
    uint64_t size;    /* in bytes */
} Aspif;

typedef enum {
    ASPIF_READING,
    ASPIF_DONE,
    ASPIF_TOO_LARGE,
    ASPIF_MALFORMED, /* also a statement that a marked program cannot have */
} AspifState;

typedef struct {
    Aspif aspif;
    AspifState state;
    uint32_t steps_left;   /* more than one for an incremental program */
    uint32_t closed_rules; /* those of the steps before the last that was begun */
    uint64_t most_bytes;
    bool is_unmarked; /* so it may have an objective and edges, which are passed over */

    Arena *arena; /* private, like the fields that follow */
    const Symbols *symbols;
    SymbolScanner *scanner;
    Text pending;
    VEC(TheoryWords) terms;
    VEC(TheoryElement) elements;
    Table defined; /* the theory atoms, and the heads of the closed rules */
    bool has_header, repeats_facts;
} AspifReader;

AspifReader aspif_reader_new(Arena *arena, Symbols *symbols, uint32_t steps);

/* False once the state is no longer ASPIF_READING. */
bool aspif_read(AspifReader *reader, Slice bytes);

/* Adds the rule `atom.` */
void aspif_add_fact(Arena *arena, Aspif *aspif, AtomId atom);

static inline Ids aspif_heads(const Aspif *aspif, const AspifRule *rule) {
    return (Ids){aspif->data.items + rule->first_head, rule->head_count};
}

static inline Ids aspif_lits(const Aspif *aspif, Body body) {
    return (Ids){aspif->data.items + body.first, body.count};
}

static inline uint32_t aspif_weight(const Aspif *aspif, Body body, uint32_t position) {
    return body.has_weights ? aspif->data.items[body.first + body.count + position] : 1;
}

#endif
