#include "redundancy/rules.h"

#include "algebra/order.h"

/* A twin is looked for without a budget, so only among the first ways of the head. */
enum { MOST_TWIN_CANDIDATES = 16, STEPS_PER_LABEL = 200 };

Verdict rule_is_circular(const Inquiry *inquiry, WayId way, NodeId *premise) {
    const NodeId head = way_head(inquiry->reduct, way);
    Verdict verdict = VERDICT_NO;
    EACH_PREMISE (each, inquiry->reduct, way) {
        const Verdict needs = needs_node(inquiry->needs, *each, head);
        if (needs == VERDICT_YES) {
            if (premise != NULL) {
                *premise = *each;
            }
            return VERDICT_YES;
        }
        verdict = needs == VERDICT_UNDECIDED ? needs : verdict;
    }
    return verdict;
}

static bool is_anonymous(const Inquiry *inquiry, WayId way) {
    return !inquiry->cone->has_own_label[way] &&
           rule_is_circular(inquiry, way, NULL) != VERDICT_YES;
}

uint32_t count_anonymous_rules(const Inquiry *inquiry, NodeId atom) {
    uint32_t count = 0;
    EACH_WAY (way, inquiry->reduct, atom) {
        count += is_anonymous(inquiry, way);
    }
    return count;
}

static bool is_twin(Reduct *reduct, WayId twin, WayId way) {
    EACH_PREMISE (premise, reduct, twin) {
        if (!ids_contain(reduct_premises(reduct, way), reduct_way(reduct, way)->premise_count,
                         *premise)) {
            return false;
        }
    }
    Budget budget = {STEPS_PER_LABEL};
    return reduct_label_count(reduct, way) == 1 &&
           cause_absorbs(reduct->causes, reduct_label(reduct, twin, 0),
                         reduct_label(reduct, way, 0), &budget) == VERDICT_YES;
}

static WayId find_twin(Reduct *reduct, WayId way, const Removal *removal) {
    uint32_t tried = 0;
    EACH_WAY (other, reduct, way_head(reduct, way)) {
        if (++tried > MOST_TWIN_CANDIDATES) {
            break;
        }
        if (!removal_has(removal, other) && is_twin(reduct, other, way)) {
            return other;
        }
    }
    return NO_ID;
}

static Verdict absorb_each(Inquiry *inquiry, NodeId head, Value value, Removal removal,
                           IdVec *proofs) {
    Verdict verdict = inquiry_verdict(inquiry, VERDICT_YES);
    proofs->count = 0;
    for (uint32_t i = 0; i < value.count && verdict == VERDICT_YES; i++) {
        DerivationId absorber = NO_ID;
        verdict = find_absorber(inquiry->cone->valuation, head, value.causes[i], removal,
                                &inquiry->budget, &absorber);
        VEC_PUSH(inquiry->algebra.arena, proofs, absorber);
    }
    return verdict;
}

Verdict rule_is_covered(Inquiry *inquiry, WayId way, Removal removal, Cover *cover) {
    const NodeId head = way_head(inquiry->reduct, way);
    *cover = (Cover){.twin = find_twin(inquiry->reduct, way, &removal)};
    if (cover->twin != NO_ID || !inquiry->cone->is_closed) {
        return cover->twin != NO_ID ? VERDICT_YES : VERDICT_UNDECIDED;
    }
    /* The lowest proofs usually refute it, however large the values are. */
    const Cause lowest = inquiry_cause(inquiry, inquiry_lowest_use(inquiry, way));
    if (absorb_each(inquiry, head, (Value){&lowest, 1}, removal, &cover->proofs) == VERDICT_NO) {
        return VERDICT_NO;
    }
    bool is_whole = true;
    const Value given = inquiry_contribution(inquiry, way, &is_whole);
    const Verdict verdict = absorb_each(inquiry, head, given, removal, &cover->proofs);
    return verdict == VERDICT_YES && !is_whole ? VERDICT_UNDECIDED : verdict;
}

/* Whether the head has the value 1 by its lowest proof, which does not use the way. */
static bool is_outdone_by_one(Inquiry *inquiry, WayId way) {
    const NodeId head = way_head(inquiry->reduct, way);
    return inquiry->cone->is_closed && rank_of(inquiry->cone->ranking, head)->best != way &&
           inquiry_has_labels(inquiry, head) == VERDICT_NO &&
           inquiry_cause(inquiry, derivation_lowest(inquiry->derivations, head)) == CAUSE_ONE;
}

Verdict rule_is_redundant(Inquiry *inquiry, WayId way, uint32_t anonymous) {
    const Verdict circular = rule_is_circular(inquiry, way, NULL);
    if (circular == VERDICT_YES) {
        return VERDICT_YES;
    }
    /* It gives a cause that has no label of any other way of the head, and these all leave one. */
    if (circular == VERDICT_NO && anonymous == (uint32_t)is_anonymous(inquiry, way)) {
        return VERDICT_NO;
    }
    const Removal removal = {.ways = &way, .count = 1};
    if (find_twin(inquiry->reduct, way, &removal) != NO_ID || is_outdone_by_one(inquiry, way)) {
        return VERDICT_YES;
    }
    if (!inquiry_begin(inquiry)) {
        return VERDICT_UNDECIDED;
    }
    Cover cover;
    const Verdict verdict = rule_is_covered(inquiry, way, removal, &cover);
    inquiry_end(inquiry);
    return verdict;
}
