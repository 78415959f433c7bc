#include "redundancy/budgeted_values.h"

enum { MOST_CAUSES = 512, SMALLEST_LOAN = 1000, LARGEST_FREE_PROOF = 32, KEY_OF_ANY_LABEL = 0 };

Inquiry *inquiry_new(Cone *cone, Funds funds) {
    Inquiry *inquiry = ARENA_NEW(cone->arena, Inquiry);
    *inquiry = (Inquiry){.arena = cone->arena,
                         .cone = cone,
                         .reduct = cone->reduct,
                         .derivations = cone->valuation->derivations,
                         .funds = funds,
                         .needs = needs_of_nodes(cone, (Budget){funds.structure}),
                         .algebra = {.store = cone->reduct->causes, .budget = &inquiry->budget}};
    return inquiry;
}

/* No question gets over a quarter of the credit, so that a hard one starves no other. */
static int64_t fair_loan(const Inquiry *inquiry) {
    return inquiry->credit / 4;
}

void inquiry_insist(Inquiry *inquiry) {
    const int64_t loan = fair_loan(inquiry);
    inquiry->budget = (Budget){loan > SMALLEST_LOAN ? loan : SMALLEST_LOAN};
    inquiry->credit -= inquiry->budget.steps;
    inquiry->algebra.arena = arena_new(inquiry->arena);
}

bool inquiry_begin(Inquiry *inquiry) {
    if (fair_loan(inquiry) < SMALLEST_LOAN) {
        return false;
    }
    inquiry_insist(inquiry);
    return true;
}

void inquiry_end(Inquiry *inquiry) {
    inquiry->credit += budget_exhausted(&inquiry->budget) ? 0 : inquiry->budget.steps;
    arena_free(inquiry->algebra.arena);
}

static KeySet key_if_labelled(void *reduct, KeySets *sets, WayId way) {
    return reduct_label(reduct, way, 0) != CAUSE_ONE ? key_set_of(sets, KEY_OF_ANY_LABEL) : NO_KEYS;
}

Verdict inquiry_has_labels(Inquiry *inquiry, NodeId node) {
    if (inquiry->cone->nodes[node].is_labelled) {
        return VERDICT_YES;
    }
    if (inquiry->label_needs == NULL) {
        inquiry->label_needs = needs_new(inquiry->cone, key_if_labelled, inquiry->reduct,
                                         (Budget){inquiry->funds.structure});
    }
    return needs_key(inquiry->label_needs, node, KEY_OF_ANY_LABEL);
}

/* Beyond a cone that is not closed there may be any amount, so only tiny values are looked at. */
static bool is_within_reach(const Inquiry *inquiry, NodeId node) {
    const Rank *rank = rank_of(inquiry->cone->ranking, node);
    return inquiry->cone->is_closed || (rank->is_sole && rank->extent.size <= LARGEST_FREE_PROOF);
}

Alternatives inquiry_proofs(Inquiry *inquiry, NodeId node, bool *is_whole) {
    Fixpoint *whole = inquiry->cone->valuation->whole;
    const DerivationId lowest = derivation_lowest(inquiry->derivations, node);
    Alternatives proofs = {&lowest, 1};
    if (is_within_reach(inquiry, node) && !budget_exhausted(&inquiry->budget) &&
        fixpoint_reach(whole, node, MOST_CAUSES, &inquiry->budget)) {
        proofs = fixpoint_proofs(whole, node);
    } else {
        *is_whole = false;
    }
    budget_spend(&inquiry->budget, proofs.count);
    return (Alternatives){ARENA_COPY(inquiry->algebra.arena, proofs.items, proofs.count),
                          proofs.count};
}

Value inquiry_value(Inquiry *inquiry, NodeId node, bool *is_whole) {
    if (!is_within_reach(inquiry, node)) {
        *is_whole = false;
        return VALUE_ZERO;
    }
    const Alternatives proofs = inquiry_proofs(inquiry, node, is_whole);
    Cause *causes = ARENA_ARRAY(inquiry->algebra.arena, Cause, proofs.count);
    for (uint32_t i = 0; i < proofs.count; i++) {
        causes[i] = inquiry_cause(inquiry, proofs.items[i]);
    }
    return (Value){causes, proofs.count};
}

Value inquiry_contribution(Inquiry *inquiry, WayId way, bool *is_whole) {
    Reduct *reduct = inquiry->reduct;
    Value product = value_one();
    EACH_PREMISE (premise, reduct, way) {
        product =
            value_multiply(&inquiry->algebra, product, inquiry_value(inquiry, *premise, is_whole));
    }
    const uint32_t count = reduct_label_count(reduct, way);
    Cause *label = ARENA_ARRAY(inquiry->algebra.arena, Cause, count);
    for (uint32_t i = 0; i < count; i++) {
        label[i] = reduct_label(reduct, way, i);
    }
    return value_apply(&inquiry->algebra, product, (Value){label, count});
}

DerivationId *inquiry_lowest_premises(Inquiry *inquiry, WayId way) {
    const uint32_t count = reduct_way(inquiry->reduct, way)->premise_count;
    DerivationId *proofs = ARENA_ARRAY(inquiry->algebra.arena, DerivationId, count);
    for (uint32_t i = 0; i < count; i++) {
        proofs[i] =
            derivation_lowest(inquiry->derivations, reduct_premises(inquiry->reduct, way)[i]);
    }
    return proofs;
}

DerivationId inquiry_apply(Inquiry *inquiry, WayId way, const DerivationId *premises) {
    return derivation_make(inquiry->derivations, way, reduct_label(inquiry->reduct, way, 0),
                           premises, reduct_way(inquiry->reduct, way)->premise_count);
}
