/* Every cause has a proof in which no node stands below itself, so a way is out of the question if
 * a premise needs the way's head, or the goal.
 *
 * In the other direction, call a cone *legible* if the labels of a proof tell each choice that it
 * makes. A proof that uses one way for each node is then minimal. A way lies in such a proof if a
 * path leads from it to the goal that never meets a node twice. That is sure for paths that follow
 * the ranking; for the others, one path is tried. */
#include "questions/influence/participants.h"

#include "causal/cone/needs.h"

enum { FIRST_STEPS = WORK_UNIT, DETOUR_STEPS = 20 * WORK_UNIT };

typedef struct {
    Cone *cone;
    const Reduct *reduct;
    const Needs *needs;
    NodeId goal;
} Search;

typedef bool WayTest(const Search *search, WayId way);

static bool is_worth_using(const Search *search, WayId way) {
    const NodeId head = way_head(search->reduct, way);
    EACH_PREMISE (premise, search->reduct, way) {
        if (reduct_quorum(search->reduct, way) == NULL &&
            (needs_node(search->needs, *premise, head) == VERDICT_YES ||
             needs_node(search->needs, *premise, search->goal) == VERDICT_YES)) {
            return false;
        }
    }
    return true;
}

static bool descends(const Search *search, WayId way) {
    const Ranking *ranking = search->cone->ranking;
    const uint32_t order = rank_of(ranking, way_head(search->reduct, way))->order;
    EACH_PREMISE (premise, search->reduct, way) {
        if (rank_of(ranking, *premise)->order >= order) {
            return false;
        }
    }
    return true;
}

/* The ways that pass the test and lead to the goal through others that do, nearest first. For each
 * node that they reach, `user` gets the first of them that has it as a premise, plus one. */
static IdVec ways_below_goal(const Search *search, WayTest *passes, WayId *user) {
    Arena *arena = search->cone->arena;
    IdVec ways = {0};
    IdVec nodes = {0};
    VEC_PUSH(arena, &nodes, search->goal);
    for (uint32_t next = 0; next < nodes.count; next++) {
        EACH_WAY (way, search->reduct, nodes.items[next]) {
            if (!passes(search, way)) {
                continue;
            }
            VEC_PUSH(arena, &ways, way);
            EACH_PREMISE (premise, search->reduct, way) {
                if (user[*premise] == 0 && *premise != search->goal) {
                    user[*premise] = way + 1;
                    VEC_PUSH(arena, &nodes, *premise);
                }
            }
        }
    }
    return ways;
}

/* Whether a proof's labels show that it uses the node, and it can do so only through one way. */
static bool is_telltale(const Cone *cone, NodeId node) {
    const Reduct *reduct = cone->reduct;
    if (cone->nodes[node].is_shared || node_is_atom(reduct, node)) {
        return !cone->nodes[node].is_shared && cone->nodes[node].is_marked;
    }
    const Node *tuple = reduct_node(reduct, node);
    EACH_PREMISE (premise, reduct, tuple->first_way) {
        if (tuple->way_count == 1 && is_telltale(cone, *premise)) {
            return true;
        }
    }
    return false;
}

/* Either it takes all its premises, or any of them can be among the few that it takes. */
static bool is_legible_quorum(const Cone *cone, WayId way, const Quorum *quorum) {
    const NodeId *premises = reduct_premises(cone->reduct, way);
    const uint32_t count = reduct_way(cone->reduct, way)->premise_count;
    for (uint32_t i = 0; i < count; i++) {
        if (quorum->shares[i] != quorum->shares[0] || !is_telltale(cone, premises[i])) {
            return !quorum_has_slack(quorum, count);
        }
    }
    return true;
}

static bool is_legible(const Search *search, const IdVec *ways) {
    Reduct *reduct = search->cone->reduct;
    for (uint32_t i = 0; i < ways->count; i++) {
        const WayId way = ways->items[i];
        const NodeId head = way_head(reduct, way);
        const Quorum *quorum = reduct_quorum(reduct, way);
        const bool has_rival =
            (i > 0 && way_head(reduct, ways->items[i - 1]) == head) ||
            (i + 1 < ways->count && way_head(reduct, ways->items[i + 1]) == head);
        if (reduct_label_count(reduct, way) > 1 ||
            (has_rival && !search->cone->has_own_label[way]) ||
            (quorum != NULL && !is_legible_quorum(search->cone, way, quorum))) {
            return false;
        }
    }
    return true;
}

/* Tries to complete the path from a way to the goal into a proof. */
typedef struct {
    const Search *search;
    const WayId *user;
    uint32_t *on_path, *is_derived; /* by node: the attempt in which that is so */
    uint32_t attempt;
    Budget budget;
} Detour;

static bool is_available(const Detour *detour, NodeId node, uint32_t least_order) {
    return detour->is_derived[node] == detour->attempt ||
           rank_of(detour->search->cone->ranking, node)->order < least_order;
}

/* Derives what it can without the nodes of the path. What is ranked before them needs no work. */
static void derive_around(Detour *detour, uint32_t least_order) {
    const Cone *cone = detour->search->cone;
    for (bool has_grown = true; has_grown && !budget_exhausted(&detour->budget);) {
        has_grown = false;
        VEC_EACH (const NodeId, node, &cone->members) {
            if (detour->on_path[*node] == detour->attempt ||
                is_available(detour, *node, least_order)) {
                continue;
            }
            EACH_WAY (way, cone->reduct, *node) {
                const Quorum *quorum = reduct_quorum(cone->reduct, way);
                const NodeId *premises = reduct_premises(cone->reduct, way);
                int64_t missing = reduct_need(cone->reduct, way);
                for (uint32_t i = 0; i < reduct_way(cone->reduct, way)->premise_count; i++) {
                    missing -= is_available(detour, premises[i], least_order)
                                   ? quorum_share(quorum, i)
                                   : 0;
                }
                budget_spend(&detour->budget, reduct_way(cone->reduct, way)->premise_count);
                if (missing <= 0) {
                    detour->is_derived[*node] = detour->attempt;
                    has_grown = true;
                    break;
                }
            }
        }
        budget_spend(&detour->budget, cone->members.count);
    }
}

/* Whether all the premises along the path, other than its own nodes, can be derived without it. */
static bool has_detour(Detour *detour, WayId last) {
    const Reduct *reduct = detour->search->reduct;
    uint32_t least_order = UINT32_MAX;
    detour->attempt++;
    for (WayId way = last; way != NO_ID; way = detour->user[way_head(reduct, way)] - 1) {
        const uint32_t order = rank_of(detour->search->cone->ranking, way_head(reduct, way))->order;
        detour->on_path[way_head(reduct, way)] = detour->attempt;
        least_order = order < least_order ? order : least_order;
    }
    derive_around(detour, least_order);
    NodeId below = NO_ID;
    for (WayId way = last; way != NO_ID; way = detour->user[below] - 1) {
        EACH_PREMISE (premise, reduct, way) {
            if (*premise != below && !is_available(detour, *premise, least_order)) {
                return false;
            }
        }
        below = way_head(reduct, way);
    }
    return true;
}

static void add_detours(const Search *search, const WayId *user, Participants *participants) {
    Arena *arena = search->cone->arena;
    const uint32_t node_count = search->reduct->nodes.count;
    bool *is_certain = ARENA_ARRAY(arena, bool, search->reduct->ways.count);
    VEC_EACH (const WayId, way, &participants->certain) {
        is_certain[*way] = true;
    }
    Detour detour = {.search = search,
                     .user = user,
                     .on_path = ARENA_ARRAY(arena, uint32_t, node_count),
                     .is_derived = ARENA_ARRAY(arena, uint32_t, node_count),
                     .budget = {DETOUR_STEPS}};
    VEC_EACH (const WayId, way, &participants->possible) {
        if (!is_certain[*way] && !budget_exhausted(&detour.budget) && has_detour(&detour, *way)) {
            VEC_PUSH(arena, &participants->certain, *way);
        }
    }
}

Participants participants_of(Cone *cone, NodeId goal) {
    const Reduct *reduct = cone->reduct;
    const Budget budget = {work_on_reduct(FIRST_STEPS, reduct->ways.count)};
    const Search search = {cone, reduct, needs_of_nodes(cone, budget), goal};
    WayId *user = ARENA_ARRAY(cone->arena, WayId, reduct->nodes.count);
    Participants participants = {.possible = ways_below_goal(&search, is_worth_using, user)};
    if (is_legible(&search, &participants.possible)) {
        participants.certain = ways_below_goal(
            &search, descends, ARENA_ARRAY(cone->arena, WayId, reduct->nodes.count));
        add_detours(&search, user, &participants);
    }
    return participants;
}
