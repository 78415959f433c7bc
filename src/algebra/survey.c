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
    return listing_has(&survey->weak, cause);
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

bool survey_refutes(CauseStore *store, Survey *survey, Cause strong, Cause weak, Budget *budget) {
    listing_fill(store, &survey->weak, weak);
    budget_spend(budget, survey->weak.nodes.count);
    index_labels(store, survey);
    listing_fill(store, &store->listing, strong);
    budget_spend(budget, store->listing.nodes.count);
    return lacks_a_label(store, survey, &store->listing);
}
