/* The part of the reduct that some atoms depend on, with what its shape and its labels say about
 * each node. These facts decide most questions about values without computing any. */
#ifndef CAUSAL_CONE_CONE_H
#define CAUSAL_CONE_CONE_H

#include "causal/valuation.h"

typedef struct {
    bool is_member : 1;
    bool is_used : 1;     /* it is a premise */
    bool is_shared : 1;   /* of more than one way */
    bool is_cyclic : 1;   /* it may depend on itself */
    bool is_labelled : 1; /* none of its ways has the label 1, so its value is not 1 */
    /* Each cause of each of its ways' labels holds a label that no other node's way has. A cause
     * then shows whether its proof uses the node. */
    bool is_marked : 1;
} ConeNode;

typedef struct {
    Arena *arena;
    Valuation *valuation;
    Reduct *reduct;
    const Ranking *ranking;
    IdVec members; /* in the order of the ranking */
    /* Every premise of a member is a member. Otherwise the flags may miss what lies beyond. */
    bool is_closed;
    ConeNode *nodes;     /* by node */
    bool *has_own_label; /* by way: as `is_marked`, with a label that no other way has */
} Cone;

/* Ranks the true atoms, and takes the nodes nearest to them while their ways and premises number at
 * most `room`. */
Status cone_new(Arena *arena, Valuation *valuation, const SymbolVec *atoms, uint64_t room,
                Cone **cone);

/* The node's first way from `way` on that is not dormant, or NO_ID. */
static inline WayId awake_way_from(const Reduct *reduct, NodeId id, WayId way) {
    const Node *node = reduct_node(reduct, id);
    for (; way < node->first_way + node->way_count; way++) {
        if (!reduct_way(reduct, way)->is_dormant) {
            return way;
        }
    }
    return NO_ID;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): declarators cannot be parenthesised */
#define EACH_WAY(way, reduct, node)                                                                \
    for (WayId way = awake_way_from(reduct, node, reduct_node(reduct, node)->first_way);           \
         way != NO_ID; way = awake_way_from(reduct, node, way + 1))

/* `premise` points to a NodeId. The reduct must not grow meanwhile. */
#define EACH_PREMISE(premise, reduct, way)                                                         \
    for (const NodeId *premise = reduct_premises(reduct, way);                                     \
         premise != reduct_premises(reduct, way) + reduct_way(reduct, way)->premise_count;         \
         premise++)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline NodeId way_head(const Reduct *reduct, WayId way) {
    return reduct_way(reduct, way)->head;
}

static inline bool node_is_atom(const Reduct *reduct, NodeId node) {
    return reduct_node(reduct, node)->kind == NODE_ATOM;
}

/* Overwrites `labels` with those in any cause of the way's label, perhaps with repeats. */
void way_labels(Reduct *reduct, WayId way, Arena *arena, SymbolVec *labels);

#endif
