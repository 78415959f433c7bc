/* The reduct of a program by a stable model, as an AND/OR graph that grows on demand.
 *
 * A node holds in one of its ways, and a way needs its premises. The ways of an atom are the ground
 * rules that fire for it. An aggregate with a lower bound is a quorum, whose single way needs only
 * enough of its premises, the tuples. The ways of a tuple are its true instances. */
#ifndef REDUCT_REDUCT_H
#define REDUCT_REDUCT_H

#include "reduct/labels/labelling.h"
#include "reduct/match/needed_tuples.h"

typedef uint32_t NodeId;
typedef uint32_t WayId;

typedef enum { NODE_ATOM, NODE_QUORUM, NODE_TUPLE } NodeKind;

typedef struct {
    NodeKind kind;
    uint32_t subject; /* the atom, or an index into Reduct.quorums or Reduct.tuples */
    WayId first_way;  /* NO_ID until the node is expanded */
    uint32_t way_count;
} Node;

typedef struct {
    NodeId head;
    OriginId origin; /* NO_ID unless the head is an atom */
    uint32_t data;   /* in Reduct.data: premises, then the instance's slots, then any rivals */
    Cause label;     /* NO_ID until it is asked for, and for a sum */
    uint32_t premise_count : 30;
    /* Not part of the reduct unless it is woken: a disjunction with another true head atom, or an
     * #external of an atom that a rule derives. */
    bool is_dormant : 1;
    bool is_approximate : 1;
} Way;

typedef struct {
    const Tally *tally;
    Demand demand;
    int64_t *shares; /* of each premise towards `demand.need` */
} Quorum;

typedef struct {
    const Tally *tally;
    const Tuple *tuple;
} TupleOfTally;

typedef struct Reduct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Program *program;
    Symbols *symbols;
    CauseStore *causes;
    Atoms *atoms;
    Matcher *matcher;
    Rules *rules;
    Labelling *labelling;
    Query mutes;
    Status status; /* of the first failure; whoever gives an answer checks it */

    VEC(Node) nodes;
    VEC(Way) ways;
    IdVec data;
    VEC(Quorum) quorums;
    VEC(TupleOfTally) tuples;
    Table partial_nodes; /* that may lack ways or tuples: see skipped_calls.h */

    NodeId *node_of_atom; /* by symbol index, plus one */
    Table node_of_quorum;
    VEC(NodeId *) nodes_of_tuples; /* by tally, then by tuple, plus one */
    IdVec places;                  /* by node: where it was last put among a way's premises */
    IdVec origins;                 /* of the atom being expanded */
    Table sum_of_way;
    VEC(Value) sums;
    Symbol *bindings; /* what reduct_bindings returns */
} Reduct;

Reduct *reduct_new(Arena *arena, Diagnostics *diagnostics, const Program *program,
                   const Model *model, const LabelOptions *labels, CauseStore *causes);

/* The node of a true atom, not yet expanded if it is new. */
NodeId reduct_node_of(Reduct *reduct, Symbol atom);

/* Finds the node's ways, if that has not been done. Pointers into the graph may move. */
void reduct_expand(Reduct *reduct, NodeId node);

static inline const Node *reduct_node(const Reduct *reduct, NodeId node) {
    return &reduct->nodes.items[node];
}

static inline const Way *reduct_way(const Reduct *reduct, WayId way) {
    return &reduct->ways.items[way];
}

/* Distinct nodes, in the order of the body. */
static inline const NodeId *reduct_premises(const Reduct *reduct, WayId way) {
    return reduct->data.items + reduct_way(reduct, way)->data;
}

/* NULL unless the way is that of a quorum. */
static inline const Quorum *reduct_quorum(const Reduct *reduct, WayId way) {
    const Node *head = reduct_node(reduct, reduct_way(reduct, way)->head);
    return head->kind == NODE_QUORUM ? &reduct->quorums.items[head->subject] : NULL;
}

/* A way holds once the shares of the premises that hold add up to its need. */
static inline int64_t reduct_need(const Reduct *reduct, WayId way) {
    const Quorum *quorum = reduct_quorum(reduct, way);
    return quorum != NULL ? quorum->demand.need : reduct_way(reduct, way)->premise_count;
}

static inline int64_t quorum_share(const Quorum *quorum, uint32_t position) {
    return quorum != NULL ? quorum->shares[position] : 1;
}

/* These two are for the way of an atom. */
static inline Symbol reduct_head_atom(const Reduct *reduct, WayId way) {
    return reduct_node(reduct, reduct_way(reduct, way)->head)->subject;
}

static inline const Origin *reduct_origin(const Reduct *reduct, WayId way) {
    return &reduct->rules->origins.items[reduct_way(reduct, way)->origin];
}

/* The values of the instance's variables, valid until the next call. The matcher is set to the
 * instance's step. */
Symbol *reduct_bindings(Reduct *reduct, WayId way);

/* The other true atoms in the head of a disjunction. Returns how many there are. */
uint32_t reduct_rivals(const Reduct *reduct, WayId way, const Symbol **rivals);

/* The causes of the way's label. There are several only if it is a sum. */
uint32_t reduct_label_count(Reduct *reduct, WayId way);
Cause reduct_label(Reduct *reduct, WayId way, uint32_t index);

/* Whether the label is generated, and so by construction in no other ground rule's label. */
bool reduct_label_is_private(const Reduct *reduct, WayId way);

#endif
