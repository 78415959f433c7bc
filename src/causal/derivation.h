/* Proofs of nodes of the reduct, hash-consed, each with its cause. */
#ifndef CAUSAL_DERIVATION_H
#define CAUSAL_DERIVATION_H

#include "causal/ranking.h"

/* A derivation's children have smaller ids. */
typedef uint32_t DerivationId;

typedef struct {
    WayId way;
    Cause label; /* one cause of the way's label */
    Cause cause;
    ProofSize extent;
    uint32_t first_child, child_count; /* one for each premise taken, in the order of the way */
    DerivationId sibling;              /* the next in the list of its way, plus one */
} Derivation;

typedef struct {
    Arena *arena;
    Reduct *reduct;
    const Ranking *ranking;
    VEC(Derivation) all;
    IdVec children;
    IdVec of_way; /* its first few derivations are listed from here, plus one */
    Table others;
    IdVec lowest;     /* by node, plus one */
    IdVec marks;      /* by derivation: the walk that last met it */
    IdVec node_marks; /* the same by node */
    uint32_t walk;
    IdVec stack, positions, gathered, causes;
} Derivations;

Derivations *derivations_new(Arena *arena, const Ranking *ranking);

static inline const Derivation *derivation_at(const Derivations *derivations, DerivationId id) {
    return &derivations->all.items[id];
}

static inline Cause derivation_cause(const Derivations *derivations, DerivationId id) {
    return derivation_at(derivations, id)->cause;
}

static inline NodeId derivation_node(const Derivations *derivations, DerivationId id) {
    return reduct_way(derivations->reduct, derivation_at(derivations, id)->way)->head;
}

/* Valid until another derivation is made. */
static inline const DerivationId *derivation_children(const Derivations *derivations,
                                                      DerivationId id) {
    return derivations->children.items + derivation_at(derivations, id)->first_child;
}

/* `children` must not be the result of derivation_children. */
DerivationId derivation_make(Derivations *derivations, WayId way, Cause label,
                             const DerivationId *children, uint32_t count);

/* The lowest proof of a ranked node. It uses one way for each node. */
DerivationId derivation_lowest(Derivations *derivations, NodeId node);

/* Appends the derivations of the atoms directly below, passing through quorums and tuples. */
void derivation_premises(const Derivations *derivations, DerivationId id, Arena *arena,
                         IdVec *premises);

/* Appends each derivation within `root` once, after its children. Returns whether the proof is
 * uniform: whether it has just one derivation of each node that it uses. */
bool derivation_walk(Derivations *derivations, DerivationId root, Arena *arena, IdVec *parts);

/* Whether the proof that was walked last uses the node. */
static inline bool derivation_walk_met(const Derivations *derivations, NodeId node) {
    return derivations->node_marks.items[node] == derivations->walk;
}

#endif
