#include "causal/sole_proofs.h"

/* Of the labels met so far that are not private by construction. Whichever rule comes second with
 * a label that records a choice is unfaithful, and so is everything that depends on both. */
typedef enum { LABEL_SEEN, LABEL_RECORDS_CHOICE } LabelCount;

struct Traits {
    Table uses;
    SymbolVec labels;
};

Traits *traits_new(Arena *arena) {
    return ARENA_NEW(arena, Traits);
}

static bool register_label(const Ranking *ranking, WayId way, bool is_choice) {
    Reduct *reduct = ranking->reduct;
    Traits *traits = ranking->traits;
    if (reduct_label_is_private(reduct, way)) {
        return true;
    }
    traits->labels.count = 0;
    cause_labels(reduct->causes, reduct_label(reduct, way, 0), ranking->arena, &traits->labels);
    bool is_faithful = !is_choice || traits->labels.count > 0;
    VEC_EACH (const Label, label, &traits->labels) {
        const uint32_t use = table_get(&traits->uses, *label);
        if (use == NO_ID) {
            table_put(ranking->arena, &traits->uses, *label,
                      is_choice ? LABEL_RECORDS_CHOICE : LABEL_SEEN);
        } else if (is_choice || use == LABEL_RECORDS_CHOICE) {
            is_faithful = false;
        }
    }
    return is_faithful;
}

static uint32_t awake_way_count(const Reduct *reduct, const Node *node) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < node->way_count; i++) {
        count += !reduct_way(reduct, node->first_way + i)->is_dormant;
    }
    return count;
}

/* Clears the flags of `shared` that the way rules out. */
static void examine_way(const Ranking *ranking, WayId way, bool is_choice, Rank *shared) {
    Reduct *reduct = ranking->reduct;
    const Way *entry = reduct_way(reduct, way);
    const Quorum *quorum = reduct_quorum(reduct, way);
    const bool chooses_unrecorded =
        entry->origin != NO_ID
            ? reduct_label_count(reduct, way) > 1
            : is_choice || (quorum != NULL && quorum_has_slack(quorum, entry->premise_count));
    shared->is_sole = shared->is_sole && !is_choice && !chooses_unrecorded;
    shared->is_faithful = shared->is_faithful && !chooses_unrecorded;
    for (uint32_t i = 0; i < entry->premise_count; i++) {
        const Rank *premise = rank_of(ranking, reduct_premises(reduct, way)[i]);
        if (premise->component != shared->component) {
            shared->is_sole = shared->is_sole && premise->is_sole;
            shared->is_faithful = shared->is_faithful && premise->is_faithful;
        }
    }
    if (shared->is_faithful && entry->origin != NO_ID) {
        shared->is_faithful = register_label(ranking, way, is_choice);
    }
}

void traits_assign(Ranking *ranking, const NodeId *members, uint32_t count, bool has_cycle) {
    const Reduct *reduct = ranking->reduct;
    Rank shared = {
        .component = ranking->component_count, .is_sole = !has_cycle, .is_faithful = true};
    for (uint32_t i = 0; i < count && (shared.is_sole || shared.is_faithful); i++) {
        const Node *node = reduct_node(reduct, members[i]);
        const bool is_choice = awake_way_count(reduct, node) > 1;
        for (WayId way = node->first_way; way < node->first_way + node->way_count; way++) {
            if (!reduct_way(reduct, way)->is_dormant) {
                examine_way(ranking, way, is_choice, &shared);
            }
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        ranking->ranks.items[members[i]].is_sole = shared.is_sole;
        ranking->ranks.items[members[i]].is_faithful = shared.is_faithful;
    }
}
