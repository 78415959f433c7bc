#include "redundancy/premises.h"

#include "causal/cone/absorber.h"

NodeId premise_dependant(const Inquiry *inquiry, WayId way, NodeId premise) {
    EACH_PREMISE (other, inquiry->reduct, way) {
        if (*other != premise && needs_node(inquiry->needs, *other, premise) == VERDICT_YES) {
            return *other;
        }
    }
    return NO_ID;
}

/* The product has a cause without a label that each cause of the premise has, if each factor has
 * the value 1, or else does without a premise that its labels would give away. */
static bool is_plainly_needed(Inquiry *inquiry, WayId way, NodeId premise) {
    EACH_PREMISE (other, inquiry->reduct, way) {
        const bool does_without =
            *other == premise || (inquiry->cone->nodes[premise].is_marked
                                      ? needs_node(inquiry->needs, *other, premise) == VERDICT_NO
                                      : inquiry_has_labels(inquiry, *other) == VERDICT_NO);
        if (!does_without) {
            return false;
        }
    }
    return true;
}

static Verdict absorbs_all(Inquiry *inquiry, NodeId node, Value value) {
    Verdict verdict = inquiry_verdict(inquiry, VERDICT_YES);
    for (uint32_t i = 0; i < value.count && verdict == VERDICT_YES; i++) {
        DerivationId absorber;
        verdict = find_absorber(inquiry->cone->valuation, node, value.causes[i], (Removal){0},
                                &inquiry->budget, &absorber);
    }
    return verdict;
}

Verdict premise_follows(Inquiry *inquiry, NodeId premise, const IdVec *others) {
    /* The lowest proofs usually refute it, however large the values are. */
    Cause lowest = CAUSE_ONE;
    VEC_EACH (const NodeId, other, others) {
        lowest =
            cause_multiply(inquiry->reduct->causes, lowest,
                           inquiry_cause(inquiry, derivation_lowest(inquiry->derivations, *other)));
    }
    if (absorbs_all(inquiry, premise, (Value){&lowest, 1}) == VERDICT_NO) {
        return VERDICT_NO;
    }
    bool is_whole = true;
    Value product = value_one();
    VEC_EACH (const NodeId, other, others) {
        product =
            value_multiply(&inquiry->algebra, product, inquiry_value(inquiry, *other, &is_whole));
    }
    const Verdict verdict = absorbs_all(inquiry, premise, product);
    return verdict == VERDICT_YES && !is_whole ? VERDICT_UNDECIDED : verdict;
}

static Verdict follows_from_the_rest(Inquiry *inquiry, WayId way, NodeId premise) {
    if (premise_dependant(inquiry, way, premise) != NO_ID) {
        return VERDICT_YES;
    }
    if (is_plainly_needed(inquiry, way, premise)) {
        return VERDICT_NO;
    }
    if (!inquiry_begin(inquiry)) {
        return VERDICT_UNDECIDED;
    }
    IdVec others = {0};
    EACH_PREMISE (other, inquiry->reduct, way) {
        if (*other != premise) {
            VEC_PUSH(inquiry->algebra.arena, &others, *other);
        }
    }
    const Verdict verdict = premise_follows(inquiry, premise, &others);
    inquiry_end(inquiry);
    return verdict;
}

Verdict premise_is_redundant(Inquiry *inquiry, WayId way, NodeId premise) {
    if (reduct_way(inquiry->reduct, way)->premise_count < 2 ||
        !node_is_atom(inquiry->reduct, premise)) {
        return VERDICT_NO;
    }
    const Verdict has_labels = inquiry_has_labels(inquiry, premise);
    const Verdict follows =
        has_labels == VERDICT_NO ? VERDICT_NO : follows_from_the_rest(inquiry, way, premise);
    return follows == VERDICT_YES ? has_labels : follows;
}

const Conjunct *premise_conjunct(Reduct *reduct, WayId way, NodeId premise) {
    const Symbol *bindings = reduct_bindings(reduct, way);
    const Conjunct *last = NULL;
    VEC_EACH (const Conjunct, conjunct, &reduct_origin(reduct, way)->clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM &&
            expr_evaluate(reduct->symbols, conjunct->term, bindings) ==
                reduct_node(reduct, premise)->subject) {
            last = conjunct;
        }
    }
    return last;
}

static bool is_only_binder(const Clause *clause, const Conjunct *binder, Slot slot) {
    bool is_used = false;
    VEC_EACH (const Conjunct, other, &clause->body->conjuncts) {
        const Collection *collection = other->collection;
        is_used = is_used ||
                  (collection != NULL &&
                   ids_contain(collection->input_slots.items, collection->input_slots.count, slot));
        if (other != binder &&
            (expr_mentions(other->term, slot) || expr_mentions(other->other, slot))) {
            if (other->kind == CONJUNCT_ATOM) {
                return false;
            }
            is_used = true;
        }
    }
    return is_used && expr_mentions(binder->term, slot);
}

Name premise_bound_variable(Reduct *reduct, WayId way, NodeId premise) {
    const Clause *clause = reduct_origin(reduct, way)->clause;
    const Conjunct *conjunct = premise_conjunct(reduct, way, premise);
    for (Slot slot = 0; slot < clause->slot_names.count; slot++) {
        if (clause->slot_names.items[slot] != NO_SYMBOL && !clause_is_parameter(clause, slot) &&
            is_only_binder(clause, conjunct, slot)) {
            return clause->slot_names.items[slot];
        }
    }
    return NO_SYMBOL;
}
