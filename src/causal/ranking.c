/* Knuth's generalisation of Dijkstra's algorithm, run on one component at a time. A way enters the
 * queue once enough of its premises are ranked, and the first way of a node to leave it is the
 * best.
 *
 * This is also the safety net of the matcher: in a stable model every true atom has a proof. */
#include "causal/ranking.h"

#include "base/heap.h"
#include "base/sort.h"
#include "base/symbol_write.h"
#include "causal/sole_proofs.h"
#include "causal/unproved_atoms.h"
#include "ground/lost_instances.h"

/* A way that waits for premises within its component. */
typedef struct {
    WayId way;
    NodeId head;
    int64_t missing;
} WaitingWay;

typedef struct {
    uint32_t waiter, position;
    uint32_t next; /* use of the same premise, plus one */
} Use;

/* The scratch space for ranking a component. */
typedef struct Contest {
    Heap queue;
    VEC(WaitingWay) waiters;
    VEC(Use) uses;
    IdVec first_use; /* by node, plus one; only as long as a cycle has needed it */
    IdVec positions;
} Contest;

Ranking *ranking_new(Arena *arena, Reduct *reduct) {
    return ARENA_MAKE(arena, Ranking, .arena = arena, .reduct = reduct, .components.arena = arena,
                      .contest = ARENA_NEW(arena, Contest), .traits = traits_new(arena));
}

bool quorum_has_slack(const Quorum *quorum, uint32_t premise_count) {
    int64_t spare = -quorum->demand.need;
    int64_t least = INT64_MAX;
    for (uint32_t i = 0; i < premise_count; i++) {
        spare += quorum->shares[i];
        least = quorum->shares[i] < least ? quorum->shares[i] : least;
    }
    return least <= spare;
}

void quorum_trim(const Quorum *quorum, IdVec *positions) {
    int64_t spare = -quorum->demand.need;
    VEC_EACH (const uint32_t, position, positions) {
        spare += quorum->shares[*position];
    }
    for (uint32_t i = positions->count; spare > 0 && i-- > 0;) {
        if (quorum->shares[positions->items[i]] <= spare) {
            spare -= quorum->shares[positions->items[i]];
            positions->items[i] = NO_ID;
        }
    }
    VEC_FILTER(uint32_t, position, positions, *position != NO_ID);
    positions->count = ids_sort_unique(positions->items, positions->count);
}

typedef struct {
    const Ranking *ranking;
    const NodeId *premises;
} PremiseList;

static int compare_premises(const void *context, uint32_t left, uint32_t right) {
    const PremiseList *list = context;
    return COMPARE(proof_size_key(rank_of(list->ranking, list->premises[left])->extent),
                   proof_size_key(rank_of(list->ranking, list->premises[right])->extent));
}

void ranking_select(const Ranking *ranking, WayId way, Arena *arena, IdVec *positions) {
    const Reduct *reduct = ranking->reduct;
    const Quorum *quorum = reduct_quorum(reduct, way);
    const PremiseList list = {ranking, reduct_premises(reduct, way)};
    /* Subtracting one puts what is not yet ranked after everything that is. */
    const uint32_t own_order = rank_of(ranking, reduct_way(reduct, way)->head)->order - 1;
    positions->count = 0;
    for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
        if (quorum == NULL || rank_of(ranking, list.premises[i])->order - 1 < own_order) {
            VEC_PUSH(arena, positions, i);
        }
    }
    if (quorum != NULL) {
        ids_sort_by(arena, positions->items, positions->count, compare_premises, &list);
        quorum_trim(quorum, positions);
    }
}

/* Queues a way whose need is met, if it beats what its head has been offered so far. */
static void offer(Ranking *ranking, WayId way) {
    const Reduct *reduct = ranking->reduct;
    const Way *entry = reduct_way(reduct, way);
    Rank *rank = &ranking->ranks.items[entry->head];
    if (rank->order != 0) {
        return;
    }
    const NodeId *premises = reduct_premises(reduct, way);
    const NodeKind kind = reduct_node(reduct, entry->head)->kind;
    IdVec *positions = &ranking->contest->positions;
    if (kind == NODE_QUORUM) {
        ranking_select(ranking, way, ranking->arena, positions);
    }
    ProofSize extent = {0};
    for (uint32_t i = 0; i < (kind == NODE_QUORUM ? positions->count : entry->premise_count); i++) {
        const NodeId premise = premises[kind == NODE_QUORUM ? positions->items[i] : i];
        extent = proof_size_beside(extent, rank_of(ranking, premise)->extent);
    }
    extent = extent_above(extent, kind);
    const HeapEntry offered = {proof_size_key(extent), way};
    if (rank->best == NO_ID ||
        heap_entry_precedes(offered, (HeapEntry){proof_size_key(rank->extent), rank->best})) {
        rank->best = way;
        rank->extent = extent;
        heap_push(ranking->arena, &ranking->contest->queue, offered);
    }
}

static void enlist(Ranking *ranking, WayId way) {
    const Reduct *reduct = ranking->reduct;
    Contest *contest = ranking->contest;
    const Quorum *quorum = reduct_quorum(reduct, way);
    const NodeId *premises = reduct_premises(reduct, way);
    const uint32_t use_count = contest->uses.count;
    int64_t missing = reduct_need(reduct, way);
    for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
        if (rank_of(ranking, premises[i])->order != 0) {
            missing -= quorum_share(quorum, i);
            continue;
        }
        VEC_EXTEND(ranking->arena, &contest->first_use, premises[i] + 1);
        uint32_t *first = &contest->first_use.items[premises[i]];
        VEC_PUSH(ranking->arena, &contest->uses, (Use){contest->waiters.count, i, *first});
        *first = contest->uses.count;
    }
    if (contest->uses.count > use_count) {
        VEC_PUSH(ranking->arena, &contest->waiters,
                 (WaitingWay){way, reduct_way(reduct, way)->head, missing});
    }
    if (missing <= 0) {
        offer(ranking, way);
    }
}

static void settle(Ranking *ranking, NodeId node) {
    const Contest *contest = ranking->contest;
    VEC_PUSH(ranking->arena, &ranking->in_order, node);
    ranking->ranks.items[node].order = ranking->in_order.count;
    for (uint32_t at = node < contest->first_use.count ? contest->first_use.items[node] : 0;
         at != 0;) {
        const Use use = contest->uses.items[at - 1];
        WaitingWay *waiter = &contest->waiters.items[use.waiter];
        if (waiter->missing > 0 && rank_of(ranking, waiter->head)->order == 0) {
            waiter->missing -=
                quorum_share(reduct_quorum(ranking->reduct, waiter->way), use.position);
            if (waiter->missing <= 0) {
                offer(ranking, waiter->way);
            }
        }
        at = use.next;
    }
}

static void drain_queue(Ranking *ranking) {
    Heap *queue = &ranking->contest->queue;
    while (queue->count > 0) {
        const NodeId head = reduct_way(ranking->reduct, heap_pop(queue).id)->head;
        if (rank_of(ranking, head)->order == 0) {
            settle(ranking, head);
        }
    }
}

/* A disjunction gives its atom when all the other true ones are on a cycle with it. */
static bool rivals_are_on_cycle(const Ranking *ranking, WayId way) {
    const Symbol *rivals;
    const uint32_t count = reduct_rivals(ranking->reduct, way, &rivals);
    for (uint32_t i = 0; i < count; i++) {
        const NodeId rival = ranking->reduct->node_of_atom[symbol_index(rivals[i])] - 1;
        if (rival >= ranking->ranks.count ||
            rank_of(ranking, rival)->component != ranking->component_count) {
            return false;
        }
    }
    return count > 0;
}

static void enlist_ways(Ranking *ranking, NodeId member) {
    const Node *node = reduct_node(ranking->reduct, member);
    for (WayId way = node->first_way; way < node->first_way + node->way_count; way++) {
        Way *entry = &ranking->reduct->ways.items[way];
        entry->is_dormant = entry->is_dormant && !rivals_are_on_cycle(ranking, way);
        if (!entry->is_dormant) {
            enlist(ranking, way);
        }
    }
}

static Status report_unfounded(const Ranking *ranking, const NodeId *members, uint32_t count) {
    const Reduct *reduct = ranking->reduct;
    const char *atom = "an aggregate";
    const Statement *choice = NULL;
    for (uint32_t i = count; i-- > 0;) {
        const Node *node = reduct_node(reduct, members[i]);
        if (node->kind == NODE_ATOM && rank_of(ranking, members[i])->order == 0) {
            atom = symbol_spelling(ranking->arena, reduct->symbols, node->subject);
            choice = lone_choice_for(reduct->rules, node->subject);
        }
    }
    if (choice != NULL) {
        return FAIL(reduct->diagnostics, STATUS_BAD_INPUT,
                    sources_locate(reduct->program->sources, choice->span),
                    "%s is true only as clingo confuses the variables of this choice with those "
                    "of its body; rename either, since the model does not show what it counted",
                    atom);
    }
    if (program_losing_disjunction(reduct->program) != NULL) {
        return refuse_for_lost_instances(
            reduct->diagnostics, reduct->program,
            string_format(ranking->arena, "its model has %s, which no rule derives", atom));
    }
    if (reduct->matcher->huge_sum != NULL) {
        return FAIL(reduct->diagnostics, STATUS_BAD_INPUT,
                    sources_locate(reduct->program->sources, reduct->matcher->huge_sum->span),
                    "clingo overflows in this sum: its model has %s, which no rule derives\nKeep "
                    "sums and their bounds below 2^30.",
                    atom);
    }
    return FAIL(reduct->diagnostics, STATUS_INTERNAL, NOWHERE,
                "internal error: %s is true in clingo's model, but no rule was found to derive it",
                atom);
}

static bool is_partial(const Ranking *ranking, NodeId member) {
    const Reduct *reduct = ranking->reduct;
    const Node *node = reduct_node(reduct, member);
    bool partial = table_has(&reduct->partial_nodes, member);
    for (WayId way = node->first_way; way < node->first_way + node->way_count; way++) {
        for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
            partial |= rank_of(ranking, reduct_premises(reduct, way)[i])->is_partial;
        }
    }
    return partial;
}

static void spread_partiality(Ranking *ranking, const NodeId *members, uint32_t count) {
    bool partial = false;
    for (uint32_t i = 0; i < count; i++) {
        partial |= is_partial(ranking, members[i]);
    }
    for (uint32_t i = 0; i < count; i++) {
        ranking->ranks.items[members[i]].is_partial = partial;
    }
}

static Status rank_component(void *context, const NodeId *members, uint32_t count) {
    Ranking *ranking = context;
    Contest *contest = ranking->contest;
    const uint32_t wanted = ranking->in_order.count + count;
    VEC_EXTEND(ranking->arena, &ranking->ranks, ranking->reduct->nodes.count);
    ranking->component_count++;
    for (uint32_t i = 0; i < count; i++) {
        ranking->ranks.items[members[i]] = (Rank){.component = ranking->component_count, NO_ID};
    }
    for (uint32_t i = 0; i < count; i++) {
        enlist_ways(ranking, members[i]);
    }
    const bool has_cycle = contest->uses.count > 0 || count > 1;
    Rescue rescue = {ranking, members, count, 0};
    for (drain_queue(ranking); ranking->in_order.count < wanted; drain_queue(ranking)) {
        const WayId way = rescue_next(&rescue);
        if (way == NO_ID) {
            return report_unfounded(ranking, members, count);
        }
        offer(ranking, way);
    }
    VEC_DISCARD(ranking->arena, &contest->waiters);
    VEC_DISCARD(ranking->arena, &contest->uses);
    traits_assign(ranking, members, count, has_cycle);
    if (ranking->reduct->partial_nodes.count > 0) {
        spread_partiality(ranking, members, count);
    }
    return STATUS_OK;
}

/* The reduct grows as far as it is searched. */
static bool premises_of(void *ranking, NodeId id, uint32_t nth_way, Ids *premises) {
    Reduct *reduct = ((Ranking *)ranking)->reduct;
    reduct_expand(reduct, id);
    if (nth_way == reduct_node(reduct, id)->way_count) {
        return false;
    }
    const WayId way = reduct_node(reduct, id)->first_way + nth_way;
    *premises = (Ids){reduct_premises(reduct, way), reduct_way(reduct, way)->premise_count};
    return true;
}

Status ranking_cover(Ranking *ranking, NodeId node) {
    Reduct *reduct = ranking->reduct;
    if (reduct->status == STATUS_OK) {
        const LazyGraph graph = {premises_of, rank_component, ranking};
        const Status status = graph_visit_components(&ranking->components, &graph, node);
        reduct->status = status != STATUS_OK ? status : reduct->status;
    }
    return reduct->status;
}
