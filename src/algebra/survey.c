#include "algebra/survey.h"

static void index_labels(CauseStore *store, Survey *survey) {
    survey->bearers.count = 0;
    table_clear(store->arena, &survey->bearers_of_label);
    VEC_EACH (const ListedNode, listed, &survey->weak.nodes) {
        const StoredNode *node = stored_node(store, listed->cause);
        const uint32_t known = table_get(&survey->bearers_of_label, node->label);
        if (known == NO_ID) {
            table_put(store->arena, &survey->bearers_of_label, node->label, survey->bearers.count);
            VEC_PUSH(store->arena, &survey->bearers,
                     (Bearers){.example = listed->cause, .count = 1, .least_height = node->height});
            continue;
        }
        Bearers *bearers = &survey->bearers.items[known];
        bearers->count++;
        if (node->height < bearers->least_height) {
            bearers->least_height = node->height;
        }
    }
}

static bool is_shared(const Survey *survey, Cause cause) {
    return node_map_has(&survey->weak.places, cause);
}

static bool lacks_a_label(const CauseStore *store, const Survey *survey, const Listing *strong) {
    VEC_EACH (const ListedNode, listed, &strong->nodes) {
        const Label label = stored_node(store, listed->cause)->label;
        if (label != NO_LABEL && !is_shared(survey, listed->cause) &&
            !table_has(&survey->bearers_of_label, label)) {
            return true;
        }
    }
    return false;
}

/* The path least likely to be embedded avoids the weak cause's nodes, and is long. */
static void choose_path(CauseStore *store, Survey *survey, Cause strong) {
    survey->path.count = 0;
    for (Cause cause = strong; cause != CAUSE_ONE;) {
        const CauseNode node = cause_node(store, cause);
        if (node.label != NO_LABEL) {
            VEC_PUSH(store->arena, &survey->path, node.label);
        }
        cause = CAUSE_ONE;
        uint64_t best = 0;
        for (uint32_t i = 0; i < node.factor_count; i++) {
            const uint64_t merit = (uint64_t)!is_shared(survey, node.factors[i]) << 32 |
                                   cause_height(store, node.factors[i]);
            if (merit > best) {
                best = merit;
                cause = node.factors[i];
            }
        }
    }
}

/* Notes at each node the longest prefix of the path that a chain ending there embeds. */
static bool embeds_path(const CauseStore *store, Survey *survey) {
    const SymbolVec *path = &survey->path;
    VEC_EACH (ListedNode, listed, &survey->weak.nodes) {
        const CauseNode node = cause_node(store, listed->cause);
        uint32_t matched = 0;
        for (uint32_t i = 0; i < node.factor_count; i++) {
            const uint32_t before = listing_node(&survey->weak, node.factors[i])->note;
            matched = before > matched ? before : matched;
        }
        listed->note = matched + (node.label == path->items[path->count - 1 - matched]);
        if (listed->note == path->count) {
            return true;
        }
    }
    return false;
}

bool survey_refutes(CauseStore *store, Survey *survey, Cause strong, Cause weak, Budget *budget) {
    listing_fill(store, &survey->weak, weak);
    budget_spend(budget, survey->weak.nodes.count);
    choose_path(store, survey, strong);
    if (!embeds_path(store, survey)) {
        return true;
    }
    index_labels(store, survey);
    listing_fill(store, &store->listing, strong);
    budget_spend(budget, store->listing.nodes.count);
    return lacks_a_label(store, survey, &store->listing);
}
