/* A proof can absorb a cause only if it uses no other labels, and only if each of its subproofs
 * absorbs that cause too. So it is enough to compute the value that those proofs give. Usually
 * the labels leave just one, and this takes linear time. */
#include "causal/minimise.h"

#include "algebra/order.h"

/* Past this many causes of one atom within the labels of a single cause, it gives up. */
enum { MOST_RIVAL_CAUSES = 256 };

typedef struct {
    Arena *arena;
    CauseStore *causes;
    Cause ceiling;
    Removal removal;
    Table labels;
    SymbolVec found;
} Confinement;

static bool may_take_part(void *context, WayId way, Cause label) {
    Confinement *confinement = context;
    if (removal_has(&confinement->removal, way)) {
        return false;
    }
    const CauseNode node = cause_node(confinement->causes, label);
    if (node.factor_count == 0) {
        return node.label == NO_LABEL || table_has(&confinement->labels, node.label);
    }
    confinement->found.count = 0;
    cause_labels(confinement->causes, label, confinement->arena, &confinement->found);
    VEC_EACH (const Label, each, &confinement->found) {
        if (!table_has(&confinement->labels, *each)) {
            return false;
        }
    }
    return true;
}

static bool cannot_absorb(void *context, Cause cause, bool is_first, Budget *budget) {
    const Confinement *confinement = context;
    return !is_first &&
           cause_absorbs(confinement->causes, cause, confinement->ceiling, budget) == VERDICT_NO;
}

bool find_rival_proofs(Arena *scratch, CauseStore *causes, Fixpoint *fixpoint, NodeId node,
                       Cause ceiling, Removal removal, Budget *budget, Alternatives *rivals) {
    Confinement confinement = {arena_new(scratch), causes, ceiling, .removal = removal};
    cause_labels(causes, ceiling, confinement.arena, &confinement.found);
    VEC_EACH (const Label, label, &confinement.found) {
        table_insert(confinement.arena, &confinement.labels, *label);
    }
    budget_spend(budget, confinement.found.count);

    fixpoint_refocus(fixpoint, (Narrowing){may_take_part, cannot_absorb, &confinement});
    const bool is_exact = fixpoint_reach(fixpoint, node, MOST_RIVAL_CAUSES, budget);
    *rivals = fixpoint_proofs(fixpoint, node);
    fixpoint_refocus(fixpoint, (Narrowing){0});
    arena_free(confinement.arena);
    return is_exact;
}

FoundCause minimise(Arena *scratch, Derivations *derivations, Fixpoint *fixpoint,
                    DerivationId proof, Budget *budget) {
    CauseStore *causes = derivations->reduct->causes;
    const Cause ceiling = derivation_cause(derivations, proof);
    if (ceiling == CAUSE_ONE || budget->steps < derivation_at(derivations, proof)->extent.height) {
        return (FoundCause){proof, ceiling == CAUSE_ONE};
    }
    Alternatives rivals;
    const bool is_exact =
        find_rival_proofs(scratch, causes, fixpoint, derivation_node(derivations, proof), ceiling,
                          (Removal){0}, budget, &rivals);
    if (is_exact && ids_contain(rivals.items, rivals.count, proof)) {
        return (FoundCause){proof, true};
    }
    for (uint32_t i = 0; i < rivals.count; i++) {
        const Cause rival = derivation_cause(derivations, rivals.items[i]);
        /* The proof is among those that an exact value sums up, so a lone cause absorbs it. */
        if ((is_exact && rivals.count == 1) ||
            cause_absorbs(causes, rival, ceiling, budget) == VERDICT_YES) {
            const bool is_equal = cause_absorbs(causes, ceiling, rival, budget) == VERDICT_YES;
            return (FoundCause){is_equal ? proof : rivals.items[i], is_exact};
        }
    }
    return (FoundCause){proof, false};
}
