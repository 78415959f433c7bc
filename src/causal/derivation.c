#include "causal/derivation.h"

/* Most ways have a derivation or two. A short list finds those without the cache miss of a table.
 */
enum { MOST_LISTED = 4 };

Derivations *derivations_new(Arena *arena, const Ranking *ranking) {
    Derivations *derivations = ARENA_MAKE(arena, Derivations, .arena = arena,
                                          .reduct = ranking->reduct, .ranking = ranking);
    VEC_RESERVE(arena, &derivations->children, 1);
    return derivations;
}

static bool is_of_atom(const Derivations *derivations, const Derivation *derivation) {
    return reduct_way(derivations->reduct, derivation->way)->origin != NO_ID;
}

void derivation_premises(const Derivations *derivations, DerivationId id, Arena *arena,
                         IdVec *premises) {
    const DerivationId *children = derivation_children(derivations, id);
    const uint32_t count = derivation_at(derivations, id)->child_count;
    /* Without an aggregate in the reduct, every child is of an atom. */
    if (derivations->reduct->quorums.count == 0) {
        VEC_APPEND(arena, premises, children, count);
        return;
    }
    for (uint32_t i = 0; i < count; i++) {
        if (is_of_atom(derivations, derivation_at(derivations, children[i]))) {
            VEC_PUSH(arena, premises, children[i]);
        } else {
            derivation_premises(derivations, children[i], arena, premises);
        }
    }
}

static void complete(Derivations *derivations, DerivationId id) {
    Derivation *derivation = &derivations->all.items[id];
    IdVec *causes = &derivations->causes;
    causes->count = 0;
    derivation_premises(derivations, id, derivations->arena, causes);
    ProofSize below = {0};
    VEC_EACH (uint32_t, entry, causes) {
        const Derivation *premise = derivation_at(derivations, *entry);
        below = proof_size_beside(below, premise->extent);
        *entry = premise->cause;
    }
    derivation->extent =
        is_of_atom(derivations, derivation) ? extent_above(below, NODE_ATOM) : below;
    derivation->cause =
        cause_step(derivations->reduct->causes, causes->items, causes->count, derivation->label);
}

static bool is_same(const Derivations *derivations, DerivationId id, const Derivation *sought,
                    const DerivationId *children) {
    const Derivation *known = derivation_at(derivations, id);
    return known->way == sought->way && known->label == sought->label &&
           known->child_count == sought->child_count &&
           ids_equal(derivation_children(derivations, id), children, sought->child_count);
}

DerivationId derivation_make(Derivations *derivations, WayId way, Cause label,
                             const DerivationId *children, uint32_t count) {
    Derivation made = {.way = way,
                       .label = label,
                       .first_child = derivations->children.count,
                       .child_count = count};
    const DerivationId id = derivations->all.count;
    VEC_EXTEND(derivations->arena, &derivations->of_way, way + 1);
    uint32_t *list = &derivations->of_way.items[way];
    uint32_t listed = 0;
    for (uint32_t at = *list; at != 0; at = derivation_at(derivations, at - 1)->sibling, listed++) {
        if (is_same(derivations, at - 1, &made, children)) {
            return at - 1;
        }
    }
    if (listed < MOST_LISTED) {
        made.sibling = *list;
        *list = id + 1;
    } else {
        TableProbe probe =
            table_probe(&derivations->others, hash_ids(hash_mix(way, label), children, count));
        for (DerivationId known; table_next(&probe, &known);) {
            if (is_same(derivations, known, &made, children)) {
                return known;
            }
        }
        table_add(derivations->arena, &derivations->others, probe.hash, id);
    }
    guard_tick(arena_guard(derivations->arena));
    VEC_PUSH(derivations->arena, &derivations->all, made);
    VEC_APPEND(derivations->arena, &derivations->children, children, count);
    complete(derivations, id);
    return id;
}

/* Makes the node's lowest derivation if its premises have theirs, and else stacks those. */
static void advance_lowest(Derivations *derivations, NodeId node) {
    Reduct *reduct = derivations->reduct;
    const WayId way = rank_of(derivations->ranking, node)->best;
    const NodeId *premises = reduct_premises(reduct, way);
    const uint32_t depth = derivations->stack.count;
    IdVec *children = &derivations->gathered;
    ranking_select(derivations->ranking, way, derivations->arena, &derivations->positions);
    children->count = 0;
    VEC_EXTEND(derivations->arena, children, derivations->positions.count);
    for (uint32_t i = children->count; i-- > 0;) {
        const NodeId premise = premises[derivations->positions.items[i]];
        children->items[i] = derivations->lowest.items[premise] - 1;
        if (children->items[i] == NO_ID) {
            VEC_PUSH(derivations->arena, &derivations->stack, premise);
        }
    }
    if (derivations->stack.count == depth) {
        const Cause label = reduct_label(reduct, way, 0);
        derivations->lowest.items[node] =
            derivation_make(derivations, way, label, children->items, children->count) + 1;
    }
}

DerivationId derivation_lowest(Derivations *derivations, NodeId node) {
    IdVec *stack = &derivations->stack;
    VEC_EXTEND(derivations->arena, &derivations->lowest, derivations->reduct->nodes.count);
    if (derivations->all.count == 0) {
        const uint32_t size = rank_of(derivations->ranking, node)->extent.size;
        const uint32_t ranked = derivations->ranking->in_order.count;
        const uint32_t most = size < ranked ? size : ranked;
        VEC_RESERVE(derivations->arena, &derivations->all, most);
        cause_store_reserve(derivations->reduct->causes, most);
    }
    VEC_PUSH(derivations->arena, stack, node);
    while (stack->count > 0) {
        if (derivations->lowest.items[VEC_LAST(stack)] != 0) {
            stack->count--;
        } else {
            advance_lowest(derivations, VEC_LAST(stack));
        }
    }
    VEC_DISCARD(derivations->arena, stack);
    return derivations->lowest.items[node] - 1;
}

bool derivation_walk(Derivations *derivations, DerivationId root, Arena *arena, IdVec *parts) {
    IdVec *stack = &derivations->stack;
    VEC_EXTEND(derivations->arena, &derivations->marks, derivations->all.count);
    VEC_EXTEND(derivations->arena, &derivations->node_marks, derivations->reduct->nodes.count);
    uint32_t *marks = derivations->marks.items;
    bool is_uniform = true;
    const uint32_t opened = ++derivations->walk;
    const uint32_t closed = ++derivations->walk;
    VEC_PUSH(derivations->arena, stack, root);
    while (stack->count > 0) {
        const DerivationId top = VEC_LAST(stack);
        if (marks[top] >= opened) {
            if (marks[top] == opened) {
                VEC_PUSH(arena, parts, top);
            }
            marks[top] = closed;
            stack->count--;
            continue;
        }
        marks[top] = opened;
        uint32_t *node_mark = &derivations->node_marks.items[derivation_node(derivations, top)];
        is_uniform = is_uniform && *node_mark != closed;
        *node_mark = closed;
        const DerivationId *children = derivation_children(derivations, top);
        for (uint32_t i = derivation_at(derivations, top)->child_count; i-- > 0;) {
            if (marks[children[i]] < opened) {
                VEC_PUSH(derivations->arena, stack, children[i]);
            }
        }
    }
    return is_uniform;
}
