/* The lowest proof of every node that a question reaches. */
#ifndef CAUSAL_RANKING_H
#define CAUSAL_RANKING_H

#include "base/graph.h"
#include "reduct/reduct.h"

/* Proofs are ordered by height, then by size. Both count atoms; the size counts a shared subproof
 * each time it is used, and stops at UINT32_MAX. */
typedef struct {
    uint32_t height, size;
} ProofSize;

static inline uint64_t proof_size_key(ProofSize extent) {
    return (uint64_t)extent.height << 32 | extent.size;
}

/* Of two proofs side by side. */
static inline ProofSize proof_size_beside(ProofSize left, ProofSize right) {
    const uint32_t size = left.size + right.size;
    return (ProofSize){left.height > right.height ? left.height : right.height,
                       size < left.size ? UINT32_MAX : size};
}

/* Of a node of this kind over its premises. */
static inline ProofSize extent_above(ProofSize premises, NodeKind kind) {
    return kind == NODE_ATOM ? proof_size_beside(premises, (ProofSize){premises.height + 1, 1})
                             : premises;
}

typedef struct {
    uint32_t order;     /* from 1; the premises of `best` come earlier. 0 until it is ranked */
    uint32_t component; /* from 1; the nodes of a component are consecutive in that order */
    WayId best;
    ProofSize extent;
    bool is_sole;     /* it has no other proof */
    bool is_faithful; /* see sole_proofs.h */
    bool is_partial;  /* it, or a node below it, is among Reduct.partial_nodes */
} Rank;

typedef struct {
    Arena *arena;
    Reduct *reduct;
    VEC(Rank) ranks; /* by node */
    IdVec in_order;  /* the ranked nodes */
    uint32_t component_count;
    ComponentSearch components;
    struct Contest *contest;
    struct Traits *traits;
} Ranking;

Ranking *ranking_new(Arena *arena, Reduct *reduct);

/* Ranks a node and all that it depends on. It fails if a true atom has no proof. */
Status ranking_cover(Ranking *ranking, NodeId node);

static inline const Rank *rank_of(const Ranking *ranking, NodeId node) {
    return &ranking->ranks.items[node];
}

/* The positions of the premises that the lowest use of a way takes, ascending: all of them, or for
 * a quorum a minimal set of the lowest. `positions` is overwritten. */
void ranking_select(const Ranking *ranking, WayId way, Arena *arena, IdVec *positions);

/* Whether it can do without one of its premises. */
bool quorum_has_slack(const Quorum *quorum, uint32_t premise_count);

/* Drops positions from the back of the list, and then forwards, until the rest are a minimal set
 * that meets the quorum. Leaves them ascending. */
void quorum_trim(const Quorum *quorum, IdVec *positions);

#endif
