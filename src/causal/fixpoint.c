/* Components are taken from the bottom up. Within one, ways are applied in the order of the
 * ranking, again and again, until no node gains a cause. That ends, because going round a cycle
 * only gives causes that are absorbed. */
#include "causal/fixpoint.h"

#include "algebra/order.h"

/* Partial products may outnumber the causes that they end up giving. */
enum { PARTIALS_PER_CAUSE = 4, STEPS_PER_DERIVATION = 8 };

typedef enum { CELL_UNKNOWN, CELL_GATHERED, CELL_EXACT, CELL_FAILED } CellState;

typedef struct {
    IdVec proofs; /* of causes none of which absorbs another */
    CellState state;
    uint32_t failed_most;
    uint32_t changed_at, applied_at; /* on Fixpoint.clock */
} Cell;

struct Fixpoint {
    Arena *arena;
    Reduct *reduct;
    const Ranking *ranking;
    Derivations *derivations;
    Combiner *combiner;
    Narrowing focus;
    VEC(Cell) cells; /* by node */
    IdVec touched;
    IdVec gathered; /* the orders of the nodes to compute */
    VEC(Alternatives) premises;
    uint32_t clock;
    uint32_t most;
    Budget *budget;
    WayId way; /* being applied */
};

Fixpoint *fixpoint_new(Arena *arena, Derivations *derivations) {
    return ARENA_MAKE(arena, Fixpoint, .arena = arena, .reduct = derivations->reduct,
                      .ranking = derivations->ranking, .derivations = derivations,
                      .combiner = combiner_new(arena, derivations));
}

void fixpoint_refocus(Fixpoint *fixpoint, Narrowing focus) {
    VEC_EACH (const NodeId, node, &fixpoint->touched) {
        Cell *cell = &fixpoint->cells.items[*node];
        *cell = (Cell){.proofs = {cell->proofs.items, 0, cell->proofs.capacity}};
    }
    fixpoint->touched.count = 0;
    fixpoint->focus = focus;
}

static bool is_focused(const Fixpoint *fixpoint) {
    return fixpoint->focus.admits != NULL || fixpoint->focus.prunes != NULL;
}

/* Without a focus, the one proof of a sole node is its lowest, and there is nothing to compute. */
static bool is_given(const Fixpoint *fixpoint, NodeId node) {
    return !is_focused(fixpoint) && rank_of(fixpoint->ranking, node)->is_sole;
}

Alternatives fixpoint_proofs(Fixpoint *fixpoint, NodeId node) {
    Cell *cell = &fixpoint->cells.items[node];
    if (cell->state == CELL_UNKNOWN && is_given(fixpoint, node)) {
        VEC_PUSH(fixpoint->arena, &cell->proofs, derivation_lowest(fixpoint->derivations, node));
        VEC_PUSH(fixpoint->arena, &fixpoint->touched, node);
        cell->state = CELL_EXACT;
    }
    return (Alternatives){cell->proofs.items, cell->proofs.count};
}

static bool admits(const Fixpoint *fixpoint, WayId way, uint32_t label) {
    const Narrowing *focus = &fixpoint->focus;
    return focus->admits == NULL ||
           focus->admits(focus->context, way, reduct_label(fixpoint->reduct, way, label));
}

static bool is_usable(const Fixpoint *fixpoint, WayId way) {
    if (reduct_way(fixpoint->reduct, way)->is_dormant) {
        return false;
    }
    for (uint32_t i = 0; i < reduct_label_count(fixpoint->reduct, way); i++) {
        if (admits(fixpoint, way, i)) {
            return true;
        }
    }
    return false;
}

static void gather_node(Fixpoint *fixpoint, NodeId node) {
    Cell *cell = &fixpoint->cells.items[node];
    const bool deserves_retry = cell->state == CELL_FAILED && cell->failed_most < fixpoint->most;
    if ((cell->state == CELL_UNKNOWN && !is_given(fixpoint, node)) || deserves_retry) {
        cell->state = CELL_GATHERED;
        cell->applied_at = 0;
        cell->proofs.count = 0; /* a failure may have left some that are absorbed */
        VEC_PUSH(fixpoint->arena, &fixpoint->touched, node);
        VEC_PUSH(fixpoint->arena, &fixpoint->gathered, rank_of(fixpoint->ranking, node)->order);
    }
}

static NodeId gathered_node(const Fixpoint *fixpoint, uint32_t index) {
    return fixpoint->ranking->in_order.items[fixpoint->gathered.items[index] - 1];
}

/* Without a focus each node is gathered only once, so that is not charged for. With one, this stops
 * early when the budget runs out. */
static void gather(Fixpoint *fixpoint, NodeId root) {
    const Reduct *reduct = fixpoint->reduct;
    fixpoint->gathered.count = 0;
    gather_node(fixpoint, root);
    for (uint32_t next = 0; next < fixpoint->gathered.count; next++) {
        const Node *node = reduct_node(reduct, gathered_node(fixpoint, next));
        if (is_focused(fixpoint) && !budget_spend(fixpoint->budget, node->way_count)) {
            break;
        }
        for (WayId way = node->first_way; way < node->first_way + node->way_count; way++) {
            const uint32_t count =
                is_usable(fixpoint, way) ? reduct_way(reduct, way)->premise_count : 0;
            for (uint32_t i = 0; i < count; i++) {
                gather_node(fixpoint, reduct_premises(reduct, way)[i]);
            }
        }
    }
    ids_sort_unique(fixpoint->gathered.items, fixpoint->gathered.count);
}

static bool absorbs(const Fixpoint *fixpoint, Cause strong, Cause weak) {
    budget_spend(fixpoint->budget, 1);
    return cause_absorbs(fixpoint->reduct->causes, strong, weak, fixpoint->budget) == VERDICT_YES;
}

/* Adds a cause to a value. */
static void add_proof(Fixpoint *fixpoint, Cell *cell, DerivationId proof) {
    const Narrowing *focus = &fixpoint->focus;
    const Cause cause = derivation_cause(fixpoint->derivations, proof);
    IdVec *proofs = &cell->proofs;
    if (ids_contain(proofs->items, proofs->count, proof)) {
        return;
    }
    VEC_EACH (const DerivationId, known, proofs) {
        if (absorbs(fixpoint, derivation_cause(fixpoint->derivations, *known), cause)) {
            return;
        }
    }
    if (focus->prunes != NULL &&
        focus->prunes(focus->context, cause, proofs->count == 0, fixpoint->budget)) {
        return;
    }
    VEC_FILTER(DerivationId, known, proofs,
               !absorbs(fixpoint, cause, derivation_cause(fixpoint->derivations, *known)));
    VEC_PUSH(fixpoint->arena, proofs, proof);
    cell->changed_at = ++fixpoint->clock;
}

static bool add_combination(void *context, const DerivationId *children, uint32_t count) {
    Fixpoint *fixpoint = context;
    Reduct *reduct = fixpoint->reduct;
    const WayId way = fixpoint->way;
    Cell *cell = &fixpoint->cells.items[reduct_way(reduct, way)->head];
    for (uint32_t i = 0; i < reduct_label_count(reduct, way); i++) {
        if (admits(fixpoint, way, i)) {
            const Cause label = reduct_label(reduct, way, i);
            add_proof(fixpoint, cell,
                      derivation_make(fixpoint->derivations, way, label, children, count));
        }
        if (!budget_spend(fixpoint->budget, STEPS_PER_DERIVATION) ||
            cell->proofs.count > fixpoint->most) {
            return false;
        }
    }
    return true;
}

/* Applies a way, unless no premise has changed `since`. False if it has to give up. */
static bool apply(Fixpoint *fixpoint, WayId way, uint32_t since) {
    const Reduct *reduct = fixpoint->reduct;
    const uint32_t count = reduct_way(reduct, way)->premise_count;
    const NodeId *premises = reduct_premises(reduct, way);
    bool is_stale = since == 0;
    bool has_failed_premise = false;
    for (uint32_t i = 0; i < count; i++) {
        const Cell *cell = &fixpoint->cells.items[premises[i]];
        is_stale = is_stale || cell->changed_at > since;
        has_failed_premise = has_failed_premise || cell->state == CELL_FAILED;
    }
    if (!is_stale || !is_usable(fixpoint, way)) {
        return budget_spend(fixpoint->budget, 1);
    }
    if (has_failed_premise) {
        return false;
    }
    fixpoint->premises.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        VEC_PUSH(fixpoint->arena, &fixpoint->premises, fixpoint_proofs(fixpoint, premises[i]));
    }
    const uint64_t most_partials = (uint64_t)fixpoint->most * PARTIALS_PER_CAUSE;
    fixpoint->way = way;
    return combine(fixpoint->combiner, way, fixpoint->premises.items,
                   most_partials < UINT32_MAX ? (uint32_t)most_partials : UINT32_MAX,
                   fixpoint->budget, add_combination, fixpoint);
}

/* The best way goes first, so that of two proofs with equal causes the lower is kept. */
static bool apply_ways(Fixpoint *fixpoint, NodeId id) {
    const Node *node = reduct_node(fixpoint->reduct, id);
    const WayId best = rank_of(fixpoint->ranking, id)->best;
    Cell *cell = &fixpoint->cells.items[id];
    const uint32_t since = cell->applied_at;
    cell->applied_at = ++fixpoint->clock;
    bool going = !budget_exhausted(fixpoint->budget) && apply(fixpoint, best, since);
    for (WayId way = node->first_way; going && way < node->first_way + node->way_count; way++) {
        going = way == best || apply(fixpoint, way, since);
    }
    return going && !budget_exhausted(fixpoint->budget);
}

static bool saturate(Fixpoint *fixpoint, uint32_t first, uint32_t end) {
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (uint32_t i = first; i < end; i++) {
            const NodeId node = gathered_node(fixpoint, i);
            if (!apply_ways(fixpoint, node)) {
                return false;
            }
            const Cell *cell = &fixpoint->cells.items[node];
            has_changed = has_changed || cell->changed_at > cell->applied_at;
        }
    }
    return true;
}

static uint32_t component_at(const Fixpoint *fixpoint, uint32_t index) {
    return rank_of(fixpoint->ranking, gathered_node(fixpoint, index))->component;
}

bool fixpoint_reach(Fixpoint *fixpoint, NodeId node, uint32_t most, Budget *budget) {
    VEC_EXTEND(fixpoint->arena, &fixpoint->cells, fixpoint->reduct->nodes.count);
    fixpoint->most = most;
    fixpoint->budget = budget;
    gather(fixpoint, node);
    for (uint32_t first = 0, end = 0; first < fixpoint->gathered.count; first = end) {
        while (end < fixpoint->gathered.count &&
               component_at(fixpoint, end) == component_at(fixpoint, first)) {
            end++;
        }
        const bool is_exact = saturate(fixpoint, first, end);
        for (uint32_t i = first; i < end; i++) {
            Cell *cell = &fixpoint->cells.items[gathered_node(fixpoint, i)];
            cell->state = is_exact ? CELL_EXACT : CELL_FAILED;
            cell->failed_most = most;
        }
    }
    return fixpoint->cells.items[node].state != CELL_FAILED;
}
