/* Going down from the root, every alternative to what the proof does must need a label that the
 * proof lacks. If the proof uses one way for each node, it lacks the private label of any other
 * way, and every label of an atom outside it whose ways are all private. */
#include "causal/forced.h"

typedef struct {
    Reduct *reduct;
    const Derivations *derivations;
} Inspection;

static bool is_out_of_reach(const Inspection *inspection, NodeId id);

static bool is_excluded(const Inspection *inspection, WayId way) {
    const Reduct *reduct = inspection->reduct;
    const Way *entry = reduct_way(reduct, way);
    if (entry->origin != NO_ID) {
        return entry->is_dormant || reduct_label_is_private(reduct, way);
    }
    for (uint32_t i = 0; i < entry->premise_count; i++) {
        if (is_out_of_reach(inspection, reduct_premises(reduct, way)[i])) {
            return true;
        }
    }
    return false;
}

static bool others_are_excluded(const Inspection *inspection, NodeId id, WayId taken) {
    const Node *node = reduct_node(inspection->reduct, id);
    for (WayId way = node->first_way; way < node->first_way + node->way_count; way++) {
        if (way != taken && !is_excluded(inspection, way)) {
            return false;
        }
    }
    return true;
}

/* For an atom or a tuple. */
static bool is_out_of_reach(const Inspection *inspection, NodeId id) {
    return !derivation_walk_met(inspection->derivations, id) &&
           others_are_excluded(inspection, id, NO_ID);
}

static bool other_tuples_are_out_of_reach(const Inspection *inspection, DerivationId part) {
    const Derivation *quorum = derivation_at(inspection->derivations, part);
    const NodeId *tuples = reduct_premises(inspection->reduct, quorum->way);
    uint32_t within_reach = 0;
    for (uint32_t i = 0; i < reduct_way(inspection->reduct, quorum->way)->premise_count; i++) {
        within_reach += !is_out_of_reach(inspection, tuples[i]);
    }
    return within_reach == quorum->child_count;
}

static bool part_is_forced(const Inspection *inspection, DerivationId part, Budget *budget) {
    const WayId way = derivation_at(inspection->derivations, part)->way;
    const Way *entry = reduct_way(inspection->reduct, way);
    if (!budget_spend(budget, reduct_node(inspection->reduct, entry->head)->way_count +
                                  (int64_t)entry->premise_count)) {
        return false;
    }
    return reduct_quorum(inspection->reduct, way) != NULL
               ? other_tuples_are_out_of_reach(inspection, part)
               : reduct_label_count(inspection->reduct, way) == 1 &&
                     others_are_excluded(inspection, entry->head, way);
}

bool proof_is_forced(Arena *scratch, Derivations *derivations, DerivationId proof, Budget *budget) {
    if (derivations->reduct->labelling->mode == LABELS_GIVEN ||
        budget->steps < derivation_at(derivations, proof)->extent.height) {
        return false;
    }
    Arena *arena = arena_new(scratch);
    const Inspection inspection = {derivations->reduct, derivations};
    IdVec parts = {0};
    const bool is_uniform = derivation_walk(derivations, proof, arena, &parts);
    bool is_forced = budget_spend(budget, parts.count) && is_uniform;
    for (uint32_t i = 0; is_forced && i < parts.count; i++) {
        is_forced = part_is_forced(&inspection, parts.items[i], budget);
    }
    arena_free(arena);
    return is_forced;
}
