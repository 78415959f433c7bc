/* A way needs its own keys and all that its premises need, and a node needs what all its ways
 * need. The greatest solution of these equations is found from the bottom up. Within a component,
 * a node starts out underivable, which is to need everything, and its set shrinks as more of its
 * ways become available. A node outside the cone is taken to need nothing, which errs only towards
 * smaller sets. */
#include "causal/cone/needs.h"

#define UNDERIVED NO_ID

struct Needs {
    const Cone *cone;
    KeySets *sets;
    KeySet *of_node;
    uint32_t exact_orders; /* the nodes ranked up to here have their whole sets */
};

typedef struct {
    NodeId user;
    uint32_t next; /* use of the same premise, plus one */
} Use;

typedef struct {
    Needs *needs;
    const Reduct *reduct;
    Arena *arena;
    WayKeys *keys_of;
    void *context;
    Budget budget;
    VEC(WeightedSet) weighted;
    VEC(Use) uses;       /* within the component */
    uint32_t *first_use; /* by node, plus one */
    bool *is_queued;     /* by node */
    IdVec round, next_round;
} Propagation;

/* A quorum needs a key if the premises that do without it fall short. */
static KeySet quorum_needs(Propagation *flow, WayId way, const Quorum *quorum) {
    const NodeId *premises = reduct_premises(flow->reduct, way);
    int64_t slack = -quorum->demand.need;
    flow->weighted.count = 0;
    for (uint32_t i = 0; i < reduct_way(flow->reduct, way)->premise_count; i++) {
        const KeySet set = flow->needs->of_node[premises[i]];
        if (set != UNDERIVED) {
            slack += quorum->shares[i];
            VEC_PUSH(flow->arena, &flow->weighted, (WeightedSet){set, quorum->shares[i]});
        }
    }
    return slack < 0 ? UNDERIVED
                     : key_set_outweighing(flow->needs->sets, flow->weighted.items,
                                           flow->weighted.count, slack);
}

static KeySet way_needs(Propagation *flow, WayId way) {
    const Needs *needs = flow->needs;
    const Quorum *quorum = reduct_quorum(flow->reduct, way);
    KeySet set = NO_KEYS;
    if (quorum != NULL) {
        set = quorum_needs(flow, way, quorum);
    } else {
        EACH_PREMISE (premise, flow->reduct, way) {
            if (needs->of_node[*premise] == UNDERIVED) {
                return UNDERIVED;
            }
            set = key_set_union(needs->sets, set, needs->of_node[*premise]);
        }
    }
    return set == UNDERIVED
               ? UNDERIVED
               : key_set_union(needs->sets, set, flow->keys_of(flow->context, needs->sets, way));
}

/* True if the node's set shrinks. */
static bool update(Propagation *flow, NodeId node) {
    const Needs *needs = flow->needs;
    const uint32_t mark = key_sets_mark(needs->sets);
    const KeySet before = needs->of_node[node];
    KeySet set = before;
    EACH_WAY (way, flow->reduct, node) {
        guard_tick(arena_guard(flow->arena));
        const KeySet of_way = way_needs(flow, way);
        if (of_way != UNDERIVED) {
            set = set == UNDERIVED ? of_way : key_set_intersection(needs->sets, set, of_way);
        }
        budget_spend(&flow->budget, 1 + (int64_t)reduct_way(flow->reduct, way)->premise_count);
    }
    budget_spend(&flow->budget, key_sets_take_work(needs->sets));
    if (set != UNDERIVED) {
        needs->of_node[node] = key_sets_keep_only(needs->sets, mark, set);
    }
    return set != before;
}

static void enqueue(Propagation *flow, NodeId node) {
    if (!flow->is_queued[node]) {
        flow->is_queued[node] = true;
        VEC_PUSH(flow->arena, &flow->next_round, node);
    }
}

static void link_uses(Propagation *flow, NodeId node) {
    EACH_WAY (way, flow->reduct, node) {
        EACH_PREMISE (premise, flow->reduct, way) {
            if (flow->needs->of_node[*premise] == UNDERIVED) {
                VEC_PUSH(flow->arena, &flow->uses, (Use){node, flow->first_use[*premise]});
                flow->first_use[*premise] = flow->uses.count;
            }
        }
    }
}

static void run_round(Propagation *flow) {
    const IdVec spare = flow->round;
    flow->round = flow->next_round;
    flow->next_round = (IdVec){spare.items, 0, spare.capacity};
    VEC_EACH (const NodeId, node, &flow->round) {
        flow->is_queued[*node] = false;
        if (!budget_exhausted(&flow->budget) && update(flow, *node)) {
            for (uint32_t at = flow->first_use[*node]; at != 0;
                 at = flow->uses.items[at - 1].next) {
                enqueue(flow, flow->uses.items[at - 1].user);
            }
        }
    }
}

static void solve_component(Propagation *flow, const NodeId *members, uint32_t count) {
    Needs *needs = flow->needs;
    flow->uses.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        needs->of_node[members[i]] = UNDERIVED;
    }
    for (uint32_t i = 0; i < count; i++) {
        link_uses(flow, members[i]);
        enqueue(flow, members[i]);
    }
    while (flow->next_round.count > 0) {
        run_round(flow);
    }
    if (budget_exhausted(&flow->budget)) {
        /* A set that had not finished shrinking would claim too much. */
        for (uint32_t i = 0; i < count; i++) {
            needs->of_node[members[i]] = NO_KEYS;
        }
    } else if (needs->cone->is_closed) {
        needs->exact_orders = rank_of(needs->cone->ranking, members[count - 1])->order;
    }
}

Needs *needs_new(const Cone *cone, WayKeys *keys_of, void *context, Budget budget) {
    const uint32_t node_count = cone->reduct->nodes.count;
    Needs *needs = ARENA_MAKE(cone->arena, Needs, .cone = cone, .sets = key_sets_new(cone->arena),
                              .of_node = ARENA_ARRAY(cone->arena, KeySet, node_count));
    Arena *scratch = arena_new(cone->arena);
    Propagation flow = {.needs = needs,
                        .reduct = cone->reduct,
                        .arena = scratch,
                        .keys_of = keys_of,
                        .context = context,
                        .budget = budget,
                        .first_use = ARENA_ARRAY(scratch, uint32_t, node_count),
                        .is_queued = ARENA_ARRAY(scratch, bool, node_count)};
    const IdVec *members = &cone->members;
    for (uint32_t first = 0, end = 0; first < members->count; first = end) {
        const uint32_t component = rank_of(cone->ranking, members->items[first])->component;
        while (end < members->count &&
               rank_of(cone->ranking, members->items[end])->component == component) {
            end++;
        }
        solve_component(&flow, members->items + first, end - first);
    }
    arena_free(scratch);
    return needs;
}

Verdict needs_key(const Needs *needs, NodeId node, uint32_t key) {
    if (key_set_has(needs->sets, needs->of_node[node], key)) {
        return VERDICT_YES;
    }
    return rank_of(needs->cone->ranking, node)->order <= needs->exact_orders ? VERDICT_NO
                                                                             : VERDICT_UNDECIDED;
}

/* Nodes that are ranked together tend to be needed together, so their keys are their orders. */
static KeySet key_of_head(void *context, KeySets *sets, WayId way) {
    const Cone *cone = context;
    const NodeId head = way_head(cone->reduct, way);
    return cone->nodes[head].is_shared || cone->nodes[head].is_cyclic
               ? key_set_of(sets, rank_of(cone->ranking, head)->order)
               : NO_KEYS;
}

Needs *needs_of_nodes(Cone *cone, Budget budget) {
    return needs_new(cone, key_of_head, cone, budget);
}

Verdict needs_node(const Needs *needs, NodeId node, NodeId needed) {
    const uint32_t order = rank_of(needs->cone->ranking, needed)->order;
    const uint32_t own_order = rank_of(needs->cone->ranking, node)->order;
    if (own_order <= order) {
        /* The lowest proof holds only nodes that are ranked earlier. */
        return own_order == order ? VERDICT_YES : VERDICT_NO;
    }
    return needs_key(needs, node, order);
}
