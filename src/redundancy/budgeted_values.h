/* What the tests for redundancy share. Each test asks the structure of the cone first, which costs
 * next to nothing, and spends a budget on values only if that leaves the question open. */
#ifndef REDUNDANCY_BUDGETED_VALUES_H
#define REDUNDANCY_BUDGETED_VALUES_H

#include "causal/cone/needs.h"

/* In steps. */
typedef struct {
    int64_t structure;  /* for each pass over the cone */
    int64_t values;     /* for redundant premises and rules */
    int64_t absorption; /* for absorbed causes and chains */
    int64_t wording;
} Funds;

typedef struct {
    Arena *arena;
    Cone *cone;
    Reduct *reduct;
    Derivations *derivations;
    Funds funds;
    Needs *needs;       /* of nodes */
    Needs *label_needs; /* made on first use */
    int64_t credit;
    Budget budget; /* of the question at hand */
    /* Its arena lasts as long as the question. */
    Algebra algebra;
} Inquiry;

Inquiry *inquiry_new(Cone *cone, Funds funds);

/* Lends part of the credit to one question. False, with no question begun, if too little is left.
 */
bool inquiry_begin(Inquiry *inquiry);

/* The same, but it always lends enough for a small question. */
void inquiry_insist(Inquiry *inquiry);

void inquiry_end(Inquiry *inquiry);

/* Undecided instead of `verdict`, if the budget has run out. */
static inline Verdict inquiry_verdict(const Inquiry *inquiry, Verdict verdict) {
    return budget_exhausted(&inquiry->budget) ? VERDICT_UNDECIDED : verdict;
}

/* Whether the node's value is other than 1. */
Verdict inquiry_has_labels(Inquiry *inquiry, NodeId node);

/* A proof of each cause of the node. If they cannot be had, it gives just the lowest proof and
 * clears `is_whole`. They are valid until the question ends. */
Alternatives inquiry_proofs(Inquiry *inquiry, NodeId node, bool *is_whole);

/* The causes of those proofs. */
Value inquiry_value(Inquiry *inquiry, NodeId node, bool *is_whole);

/* What a way gives its head: the product of those values, with its label applied. */
Value inquiry_contribution(Inquiry *inquiry, WayId way, bool *is_whole);

/* The lowest proof of each premise of a way, in the arena of the question. */
DerivationId *inquiry_lowest_premises(Inquiry *inquiry, WayId way);

/* The way of an atom applied to a proof of each premise, with the first cause of its label. */
DerivationId inquiry_apply(Inquiry *inquiry, WayId way, const DerivationId *premises);

static inline DerivationId inquiry_lowest_use(Inquiry *inquiry, WayId way) {
    return inquiry_apply(inquiry, way, inquiry_lowest_premises(inquiry, way));
}

static inline Cause inquiry_cause(const Inquiry *inquiry, DerivationId proof) {
    return derivation_at(inquiry->derivations, proof)->cause;
}

#endif
