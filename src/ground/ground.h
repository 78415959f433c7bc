/* The ground program, in which each rule knows which instance of the user's statements it is.
 *
 * The *background* is what grounding settles: its facts, and the atoms that it finds impossible.
 * The other atoms of the user's are *open*. Besides those there are auxiliary atoms, which stand
 * for aggregates, projections and marks. */
#ifndef GROUND_GROUND_H
#define GROUND_GROUND_H

#include "ground/aspif.h"
#include "ground/marking.h"

typedef uint32_t RuleId;

/* An index into Aspif.instances. */
typedef uint32_t InstanceId;

typedef enum {
    ATOM_OPEN,
    ATOM_FACT,    /* one that clingo had numbered before it turned out to be a fact */
    ATOM_DEFINED, /* auxiliary, and true exactly if one of its bodies is */
    /* Auxiliary, and guessed: clingo's way with a condition in a disjunction, and with recursion
     * through an aggregate that is not monotone. Only search can reason about it. */
    ATOM_OPAQUE,
} AtomKind;

/* Defined atoms nest at most this deep, so code may recurse on them. */
enum { DEEPEST_DEFINITION = 12 };

typedef struct {
    InstanceId instance;
    AtomId atom;       /* where it is true, the edge is present */
    uint32_t from, to; /* below Ground.node_count */
} GroundEdge;

/* An instance with a theory atom as its head. The theory's solver must meet that. */
typedef struct {
    InstanceId instance;
    AtomId mark;
    const GroundTheoryAtom *head;
} TheoryDemand;

/* A literal over a theory atom, and what a model observes where it is true: see solver/probes.h. */
typedef struct {
    Lit lit;
    Symbol observation;
} Probe;

/* A tuple of the objective. It is paid once if any of its instances holds. */
typedef struct {
    int32_t weight, priority;
    Symbol terms;
} CostTuple;

typedef struct {
    Arena *arena;
    Symbols *symbols;
    SchemaVec schemas;
    /* A requirement other than an edge or a demand is a rule without a head. A choice without a
     * head says nothing. An external that has a rule is true or free: see externals.h. */
    Aspif aspif;
    uint8_t *kinds;      /* by atom */
    Buckets rules_of;    /* by head */
    uint32_t fact_count; /* each once */
    VEC(GroundEdge) edges;
    uint32_t node_count;
    VEC(TheoryDemand) demands;
    VEC(Probe) probes;
    /* From a theory atom that is in no head to its index in Aspif.theory_atoms. It is open and
     * free, and its symbol is a constant that spells it. */
    Table theory_tests;
    VEC(CostTuple) tuples;
    Buckets instances_of_tuple;

    uint32_t *by_symbol; /* private, like the fields that follow */
    uint32_t symbol_count;
    SymbolScanner *scanner;
} Ground;

/* Takes over the two. NULL if they do not belong together. */
const Ground *ground_new(Arena *arena, Symbols *symbols, SchemaVec schemas, Aspif aspif);

/* LIT_TRUE for a fact, LIT_FALSE for an impossible atom, and otherwise its open atom. */
Lit ground_lit_of(const Ground *ground, Symbol atom);

/* The terms in an instance's mark; NULL if they are not those of its schema. */
const Symbol *ground_instance_values(const Ground *ground, InstanceId instance);

static inline const AspifRule *ground_rule(const Ground *ground, RuleId rule) {
    return &ground->aspif.rules.items[rule];
}

static inline const Schema *ground_schema(const Ground *ground, InstanceId instance) {
    return &ground->schemas.items[ground->aspif.instances.items[instance].schema];
}

static inline Symbol ground_symbol(const Ground *ground, AtomId atom) {
    return ground->aspif.symbols.items[atom];
}

static inline Externality ground_externality(const Ground *ground, AtomId atom) {
    return ground->aspif.externals.items[atom];
}

#endif
