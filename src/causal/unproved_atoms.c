#include "causal/unproved_atoms.h"

typedef WayId Remedy(const Ranking *ranking, WayId way);

static bool is_ranked(const Ranking *ranking, NodeId node) {
    return rank_of(ranking, node)->order != 0;
}

static bool can_relax(const Reduct *reduct, NodeId node) {
    const Quorum *quorum = reduct_quorum(reduct, reduct_node(reduct, node)->first_way);
    return quorum != NULL && quorum->demand.kind == DEMAND_ALL;
}

/* Keeps only the tuples that have a proof by now. */
static WayId relax(const Ranking *ranking, NodeId node) {
    Reduct *reduct = ranking->reduct;
    const WayId id = reduct_node(reduct, node)->first_way;
    Way *way = &reduct->ways.items[id];
    Quorum *quorum = &reduct->quorums.items[reduct_node(reduct, node)->subject];
    NodeId *premises = reduct->data.items + way->data;
    const uint32_t count = way->premise_count;
    way->premise_count = 0;
    way->is_approximate = true;
    quorum->demand.need = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (is_ranked(ranking, premises[i])) {
            quorum->demand.need += quorum->shares[i];
            quorum->shares[way->premise_count] = quorum->shares[i];
            premises[way->premise_count++] = premises[i];
        }
    }
    return id;
}

/* For a rule that waits only for aggregates that need all their tuples. */
static WayId relax_aggregate(const Ranking *ranking, WayId way) {
    const Reduct *reduct = ranking->reduct;
    const NodeId *premises = reduct_premises(reduct, way);
    NodeId waited_for = NO_ID;
    for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
        if (!is_ranked(ranking, premises[i])) {
            if (reduct_node(reduct, premises[i])->kind != NODE_QUORUM ||
                !can_relax(reduct, premises[i])) {
                return NO_ID;
            }
            waited_for = premises[i];
        }
    }
    return waited_for == NO_ID ? NO_ID : relax(ranking, waited_for);
}

static WayId relax_awake_aggregate(const Ranking *ranking, WayId way) {
    return reduct_way(ranking->reduct, way)->is_dormant ? NO_ID : relax_aggregate(ranking, way);
}

static WayId wake(const Ranking *ranking, WayId id) {
    Reduct *reduct = ranking->reduct;
    Way *way = &reduct->ways.items[id];
    if (!way->is_dormant) {
        return NO_ID;
    }
    for (uint32_t i = 0; i < way->premise_count; i++) {
        if (!is_ranked(ranking, reduct_premises(reduct, id)[i])) {
            return relax_aggregate(ranking, id);
        }
    }
    way->is_dormant = false;
    way->is_approximate = reduct_origin(reduct, id)->statement->kind != STATEMENT_EXTERNAL;
    return id;
}

static WayId try_remedy(Rescue *rescue, Remedy *remedy) {
    for (uint32_t tried = 0; tried < rescue->count; tried++) {
        const NodeId member = rescue->members[rescue->next];
        const Node *node = reduct_node(rescue->ranking->reduct, member);
        const bool is_stuck = node->kind == NODE_ATOM && !is_ranked(rescue->ranking, member);
        for (uint32_t i = 0; is_stuck && i < node->way_count; i++) {
            const WayId ready = remedy(rescue->ranking, node->first_way + i);
            if (ready != NO_ID) {
                return ready;
            }
        }
        rescue->next = (rescue->next + 1) % rescue->count;
    }
    return NO_ID;
}

WayId rescue_next(Rescue *rescue) {
    const WayId relaxed = try_remedy(rescue, relax_awake_aggregate);
    return relaxed != NO_ID ? relaxed : try_remedy(rescue, wake);
}
