/* Going down from the root, every alternative to what the proof does must need a label that the
 * proof lacks. If the proof uses one way for each node, it lacks the private label of any other
 * way, and every label of an atom outside it whose ways are all private. */
#include "causal/forced.h"

static bool is_out_of_reach(const Derivations *derivations, NodeId id);

static bool is_excluded(const Derivations *derivations, WayId way) {
    const Reduct *reduct = derivations->reduct;
    const Way *entry = reduct_way(reduct, way);
    if (entry->origin != NO_ID) {
        return entry->is_dormant || reduct_label_is_private(reduct, way);
    }
    for (uint32_t i = 0; i < entry->premise_count; i++) {
        if (is_out_of_reach(derivations, reduct_premises(reduct, way)[i])) {
            return true;
        }
    }
    return false;
}

static bool others_are_excluded(const Derivations *derivations, NodeId id, WayId taken) {
    const Node *node = reduct_node(derivations->reduct, id);
    for (WayId way = node->first_way; way < node->first_way + node->way_count; way++) {
        if (way != taken && !is_excluded(derivations, way)) {
            return false;
        }
    }
    return true;
}

/* For an atom or a tuple. */
static bool is_out_of_reach(const Derivations *derivations, NodeId id) {
    return !derivation_walk_met(derivations, id) && others_are_excluded(derivations, id, NO_ID);
}

static bool other_tuples_are_out_of_reach(const Derivations *derivations, DerivationId part) {
    const Derivation *quorum = derivation_at(derivations, part);
    const NodeId *tuples = reduct_premises(derivations->reduct, quorum->way);
    uint32_t within_reach = 0;
    for (uint32_t i = 0; i < reduct_way(derivations->reduct, quorum->way)->premise_count; i++) {
        within_reach += !is_out_of_reach(derivations, tuples[i]);
    }
    return within_reach == quorum->child_count;
}

static bool part_is_forced(const Derivations *derivations, DerivationId part, Budget *budget) {
    const WayId way = derivation_at(derivations, part)->way;
    const Way *entry = reduct_way(derivations->reduct, way);
    if (!budget_spend(budget, reduct_node(derivations->reduct, entry->head)->way_count +
                                  (int64_t)entry->premise_count)) {
        return false;
    }
    return reduct_quorum(derivations->reduct, way) != NULL
               ? other_tuples_are_out_of_reach(derivations, part)
               : reduct_label_count(derivations->reduct, way) == 1 &&
                     others_are_excluded(derivations, entry->head, way);
}

bool proof_is_forced(Arena *scratch, Derivations *derivations, DerivationId proof, Budget *budget) {
    if (derivations->reduct->labelling->mode == LABELS_GIVEN ||
        budget->steps < derivation_at(derivations, proof)->extent.height) {
        return false;
    }
    Arena *arena = arena_new(scratch);
    IdVec parts = {0};
    const bool is_uniform = derivation_walk(derivations, proof, arena, &parts);
    bool is_forced = budget_spend(budget, parts.count) && is_uniform;
    for (uint32_t i = 0; is_forced && i < parts.count; i++) {
        is_forced = part_is_forced(derivations, parts.items[i], budget);
    }
    arena_free(arena);
    return is_forced;
}
