/* Only the ways whose labels occur in the cause can be part of such a proof, and only subproofs
 * that absorb it too. That usually leaves the fixpoint next to nothing to do. */
#include "causal/cone/absorber.h"

#include "algebra/order.h"

enum { MOST_ABSORBERS = 256 };

typedef struct {
    Arena *arena;
    CauseStore *causes;
    Cause cause;
    Removal removal;
    Table allowed;
    SymbolVec labels;
} Hunt;

static const SymbolVec *labels_of(Hunt *hunt, Cause cause) {
    hunt->labels.count = 0;
    cause_labels(hunt->causes, cause, hunt->arena, &hunt->labels);
    return &hunt->labels;
}

static bool may_take_part(void *context, WayId way, Cause label) {
    Hunt *hunt = context;
    if (removal_has(&hunt->removal, way) || label == CAUSE_ONE) {
        return !removal_has(&hunt->removal, way);
    }
    const SymbolVec *labels = labels_of(hunt, label);
    bool is_allowed = true;
    for (uint32_t i = 0; is_allowed && i < labels->count; i++) {
        is_allowed = table_has(&hunt->allowed, labels->items[i]);
    }
    return is_allowed;
}

static bool is_too_weak(void *context, Cause cause, bool is_first, Budget *budget) {
    const Hunt *hunt = context;
    return !is_first && cause_absorbs(hunt->causes, cause, hunt->cause, budget) == VERDICT_NO;
}

Verdict find_absorber(Valuation *valuation, NodeId node, Cause cause, Removal removal,
                      Budget *budget, DerivationId *absorber) {
    CauseStore *causes = valuation->reduct->causes;
    if (rank_of(valuation->ranking, node)->is_sole && removal.count == 0 &&
        removal.is_removed == NULL) {
        *absorber = derivation_lowest(valuation->derivations, node);
        return cause_absorbs(causes, derivation_at(valuation->derivations, *absorber)->cause, cause,
                             budget);
    }
    if (!budget_spend(budget, 1 + (int64_t)cause_height(causes, cause))) {
        return VERDICT_UNDECIDED;
    }
    Hunt hunt = {
        .arena = arena_new(valuation->arena), .causes = causes, .cause = cause, .removal = removal};
    const SymbolVec *labels = labels_of(&hunt, cause);
    VEC_EACH (const Label, label, labels) {
        table_insert(hunt.arena, &hunt.allowed, *label);
    }
    budget_spend(budget, labels->count);
    fixpoint_refocus(valuation->focused, (Narrowing){may_take_part, is_too_weak, &hunt});
    const bool is_exact = fixpoint_reach(valuation->focused, node, MOST_ABSORBERS, budget);
    const Alternatives proofs = fixpoint_proofs(valuation->focused, node);
    Verdict verdict = VERDICT_NO;
    for (uint32_t i = 0; i < proofs.count && verdict == VERDICT_NO; i++) {
        *absorber = proofs.items[i];
        verdict = cause_absorbs(causes, derivation_at(valuation->derivations, *absorber)->cause,
                                cause, budget);
    }
    fixpoint_refocus(valuation->focused, (Narrowing){0});
    arena_free(hunt.arena);
    return verdict == VERDICT_NO && (!is_exact || budget_exhausted(budget)) ? VERDICT_UNDECIDED
                                                                            : verdict;
}
