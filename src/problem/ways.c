#include "problem/ways.h"

#include "causal/valuation.h"
#include "proof/extract.h"

typedef struct {
    Arena *arena;
    Derivations *derivations;
    NodeId goal;
    Budget *budget;
} Deriver;

static bool is_recursive(const Deriver *deriver, NodeId node) {
    const Ranking *ranking = deriver->derivations->ranking;
    return rank_of(ranking, node)->component == rank_of(ranking, deriver->goal)->component;
}

static DerivationId derive_by(const Deriver *deriver, WayId way) {
    Reduct *reduct = deriver->derivations->reduct;
    const uint32_t count = reduct_way(reduct, way)->premise_count;
    DerivationId *children = ARENA_ARRAY(deriver->arena, DerivationId, count);
    budget_spend(deriver->budget, 1 + (int64_t)count);
    for (uint32_t i = 0; i < count; i++) {
        const NodeId premise = reduct_premises(reduct, way)[i];
        const Node *node = reduct_node(reduct, premise);
        children[i] = node->kind == NODE_QUORUM && !is_recursive(deriver, premise)
                          ? derive_by(deriver, node->first_way)
                          : derivation_lowest(deriver->derivations, premise);
    }
    return derivation_make(deriver->derivations, way, reduct_label(reduct, way, 0), children,
                           count);
}

/* What is ranked before the goal has a lowest proof without it. */
static bool is_circular(const Deriver *deriver, WayId way) {
    Derivations *derivations = deriver->derivations;
    const Reduct *reduct = derivations->reduct;
    for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
        const NodeId premise = reduct_premises(reduct, way)[i];
        if (rank_of(derivations->ranking, premise)->order <
            rank_of(derivations->ranking, deriver->goal)->order) {
            continue;
        }
        IdVec parts = {0};
        derivation_walk(derivations, derivation_lowest(derivations, premise), deriver->arena,
                        &parts);
        budget_spend(deriver->budget, parts.count);
        if (derivation_walk_met(derivations, deriver->goal)) {
            return true;
        }
    }
    return false;
}

Status world_ways(World *world, Symbol atom, Budget *budget, Arena *arena, IdVec *proofs) {
    Reduct *reduct = world->reduct;
    Ranking *ranking = world->valuation->ranking;
    const NodeId goal = reduct_node_of(reduct, atom);
    TRY(ranking_cover(ranking, goal));
    const Deriver deriver = {arena_new(arena), world->valuation->derivations, goal, budget};
    const WayId best = rank_of(ranking, goal)->best;
    const Node node = *reduct_node(reduct, goal);
    for (WayId way = node.first_way; way < node.first_way + node.way_count; way++) {
        if (way == best || (!budget_exhausted(budget) && !reduct_way(reduct, way)->is_dormant &&
                            !is_circular(&deriver, way))) {
            StepId proof;
            TRY(proofs_add(world->proofs, derive_by(&deriver, way), &proof));
            VEC_PUSH(arena, proofs, proof);
        }
    }
    arena_free(deriver.arena);
    return reduct->status;
}
