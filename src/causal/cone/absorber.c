#include "causal/cone/absorber.h"

#include "algebra/order.h"

Verdict find_absorber(Valuation *valuation, NodeId node, Cause cause, Removal removal,
                      Budget *budget, DerivationId *absorber) {
    CauseStore *causes = valuation->reduct->causes;
    if (rank_of(valuation->ranking, node)->is_sole && removal.count == 0 &&
        removal.is_removed == NULL) {
        *absorber = derivation_lowest(valuation->derivations, node);
        return cause_absorbs(causes, derivation_cause(valuation->derivations, *absorber), cause,
                             budget);
    }
    if (!budget_spend(budget, 1 + (int64_t)cause_height(causes, cause))) {
        return VERDICT_UNDECIDED;
    }
    Alternatives proofs;
    const bool is_exact = find_rival_proofs(valuation->arena, causes, valuation->focused, node,
                                            cause, removal, budget, &proofs);
    Verdict verdict = VERDICT_NO;
    for (uint32_t i = 0; i < proofs.count && verdict == VERDICT_NO; i++) {
        *absorber = proofs.items[i];
        verdict = cause_absorbs(causes, derivation_cause(valuation->derivations, *absorber), cause,
                                budget);
    }
    return verdict == VERDICT_NO && (!is_exact || budget_exhausted(budget)) ? VERDICT_UNDECIDED
                                                                            : verdict;
}
