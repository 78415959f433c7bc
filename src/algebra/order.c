/* Tests are tried from the cheapest up: what each node records about its DAG; a short search,
 * which settles small causes and those that differ near their roots; passes over both DAGs; and
 * last the full search. */
#include "algebra/order.h"

#include "algebra/embedding.h"
#include "algebra/probe.h"

enum { SHORT_SEARCH_STEPS = 400, IDS_WORTH_PROBING = 64 };

static Verdict search_briefly(CauseStore *store, Cause strong, Cause weak, Budget *budget) {
    Budget allowance = {SHORT_SEARCH_STEPS};
    const Verdict verdict = embedding_search(store, NULL, strong, weak, &allowance);
    budget_spend(budget, SHORT_SEARCH_STEPS - (allowance.steps > 0 ? allowance.steps : 0));
    return verdict;
}

/* The probe passes over every smaller id, which pays only if the cause has a fair share of them. */
static bool is_worth_probing(const CauseStore *store, Cause weak) {
    const StoredNode *root = stored_node(store, weak);
    return weak / IDS_WORTH_PROBING <= (uint64_t)root->height + root->factor_count + root->paths;
}

static Verdict search_fully(CauseStore *store, Cause strong, Cause weak, Budget *budget) {
    if (is_worth_probing(store, weak) && probe_refutes(store, strong, weak, budget)) {
        return VERDICT_NO;
    }
    if (store->survey == NULL) {
        store->survey = ARENA_NEW(store->arena, Survey);
    }
    if (survey_refutes(store, store->survey, strong, weak, budget)) {
        return VERDICT_NO;
    }
    return embedding_search(store, store->survey, strong, weak, budget);
}

Verdict cause_absorbs(CauseStore *store, Cause strong, Cause weak, Budget *budget) {
    const bool may_search = budget_spend(budget, 1);
    if (strong == weak || strong == CAUSE_ONE) {
        return VERDICT_YES;
    }
    const StoredNode *strong_root = stored_node(store, strong);
    const StoredNode *weak_root = stored_node(store, weak);
    if (strong_root->height > weak_root->height ||
        (strong_root->signature & ~weak_root->signature) != 0) {
        return VERDICT_NO;
    }
    if (!may_search) {
        return VERDICT_UNDECIDED;
    }
    const Verdict verdict = search_briefly(store, strong, weak, budget);
    if (verdict != VERDICT_UNDECIDED || budget_exhausted(budget)) {
        return verdict;
    }
    return search_fully(store, strong, weak, budget);
}
