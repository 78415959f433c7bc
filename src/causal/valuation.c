/* The cheapest method that settles the question is used:
 *
 * 1. An atom with a single proof has a single cause.
 * 2. The least fixpoint gives the whole value, as long as the values below stay small.
 * 3. Otherwise the lowest proof and its variants are tried, each checked for minimality.
 * 4. If those are too few, the fixpoint is tried again, without all that they absorb.
 *
 * In a large program whose labels allow no proof but the lowest, the variants go first, since they
 * are then likely to be minimal as they are. */
#include "causal/valuation.h"

#include "algebra/order.h"
#include "base/sort.h"
#include "causal/forced.h"
#include "causal/variants.h"

enum {
    FIRST_CREDIT = 48 * WORK_UNIT,
    CREDIT_PER_ATOM = 2000,
    CREDIT_PER_WAY = 128,
    /* Asking for every cause multiplies what may be spent. */
    ALL_CAUSES_FACTOR = 16,
    /* The first fixpoint gives up at an atom with this many causes beyond those asked for. */
    SPARE_CAUSES = 32,
};

static const ValuationLimits USUAL_LIMITS = {
    .whole_steps = INT64_C(3) * WORK_UNIT,
    .search_steps = INT64_C(3) * WORK_UNIT,
    .search_steps_per_way = 24,
    .small_reduct = 10000,
    .largest_minimised_variant = 20000,
};

typedef struct {
    Valuation *valuation;
    Derivations *derivations;
    CauseStore *causes;
    Arena *arena;
    NodeId node;
    uint32_t most; /* UINT32_MAX for all */
    int64_t factor;
    AtomValue *value;
} Search;

Valuation *valuation_new(Arena *arena, Reduct *reduct) {
    Valuation *valuation =
        ARENA_MAKE(arena, Valuation, .arena = arena, .reduct = reduct, .limits = USUAL_LIMITS,
                   .ranking = ranking_new(arena, reduct));
    valuation->derivations = derivations_new(arena, valuation->ranking);
    valuation->whole = fixpoint_new(arena, valuation->derivations);
    valuation->focused = fixpoint_new(arena, valuation->derivations);
    valuation->credit = FIRST_CREDIT;
    return valuation;
}

/* No search takes over a quarter of the credit, so that one hard atom starves no other. */
static Budget borrow_up_to(const Search *search, int64_t steps) {
    Valuation *valuation = search->valuation;
    const int64_t fair = steps + valuation->credited_ways * valuation->limits.search_steps_per_way;
    const int64_t loan = valuation->credit / 4 < fair ? valuation->credit / 4 : fair;
    valuation->credit -= loan;
    return (Budget){loan * search->factor};
}

static Budget borrow(const Search *search) {
    return borrow_up_to(search, search->valuation->limits.search_steps);
}

static void repay(const Search *search, Budget budget) {
    search->valuation->credit += budget_exhausted(&budget) ? 0 : budget.steps / search->factor;
}

/* Whether a listed cause absorbs it. */
static Verdict is_absorbed(const Search *search, Cause cause, Budget *budget) {
    VEC_EACH (const FoundCause, listed, &search->value->causes) {
        const Verdict verdict = cause_absorbs(
            search->causes, derivation_cause(search->derivations, listed->proof), cause, budget);
        if (verdict != VERDICT_NO) {
            return verdict;
        }
    }
    return VERDICT_NO;
}

/* Lists a cause that none listed absorbs. False, with no change but to drop what it absorbs, if it
 * cannot be told apart from them. */
static bool list_cause(const Search *search, FoundCause found, Budget *budget) {
    AtomValue *value = search->value;
    const Cause cause = derivation_cause(search->derivations, found.proof);
    VEC_FILTER(FoundCause, listed, &value->causes,
               listed->is_minimal ||
                   cause_absorbs(search->causes, cause,
                                 derivation_cause(search->derivations, listed->proof),
                                 budget) != VERDICT_YES);
    const bool is_distinct = value->causes.count == 0 || !budget_exhausted(budget);
    if (is_distinct) {
        VEC_PUSH(search->arena, &value->causes, found);
    }
    return is_distinct;
}

static bool try_whole_value(const Search *search) {
    Fixpoint *whole = search->valuation->whole;
    const uint32_t most =
        search->most < UINT32_MAX - SPARE_CAUSES ? search->most + SPARE_CAUSES : UINT32_MAX;
    Budget budget = borrow_up_to(search, search->valuation->limits.whole_steps);
    search->value->complete = fixpoint_reach(whole, search->node, most, &budget);
    repay(search, budget);
    if (search->value->complete) {
        const Alternatives proofs = fixpoint_proofs(whole, search->node);
        search->value->causes.count = 0;
        for (uint32_t i = 0; i < proofs.count; i++) {
            VEC_PUSH(search->arena, &search->value->causes, (FoundCause){proofs.items[i], true});
        }
    }
    return search->value->complete;
}

static bool is_faithful(const Search *search) {
    return rank_of(search->valuation->ranking, search->node)->is_faithful;
}

static bool is_small(const Search *search) {
    return search->valuation->credited_ways <= search->valuation->limits.small_reduct;
}

/* In a small reduct it looks for one cause too many, which shows that there are more. */
static bool wants_more(const Search *search) {
    return search->value->causes.count < (uint64_t)search->most + is_small(search);
}

static FoundCause minimised(const Search *search, DerivationId proof) {
    Budget budget = borrow(search);
    const FoundCause found =
        minimise(search->arena, search->derivations, search->valuation->focused, proof, &budget);
    repay(search, budget);
    return found;
}

/* Whether the labels of a proof allow no other. */
static bool is_forced(const Search *search, DerivationId proof, bool is_uniform) {
    if (is_uniform && is_faithful(search)) {
        return true;
    }
    Budget budget = borrow(search);
    const bool forced =
        is_uniform && proof_is_forced(search->arena, search->derivations, proof, &budget);
    repay(search, budget);
    return forced;
}

static bool is_listed(const Search *search, DerivationId proof) {
    VEC_EACH (const FoundCause, listed, &search->value->causes) {
        if (listed->proof == proof) {
            return true;
        }
    }
    return false;
}

/* Returns the proof that was listed for the variant, or NO_ID. */
static DerivationId consider(const Search *search, Alternative variant, Budget *budget) {
    if (is_listed(search, variant.proof)) {
        return NO_ID;
    }
    FoundCause found = {variant.proof, is_forced(search, variant.proof, variant.is_uniform)};
    if (!found.is_minimal &&
        is_absorbed(search, derivation_cause(search->derivations, variant.proof), budget) !=
            VERDICT_NO) {
        return NO_ID;
    }
    if (!found.is_minimal && variant.size <= search->valuation->limits.largest_minimised_variant) {
        /* No listed cause absorbs what this gives, or it would have absorbed the variant. */
        found = minimised(search, variant.proof);
    }
    return list_cause(search, found, budget) ? found.proof : NO_ID;
}

static void try_variants(const Search *search) {
    AtomValue *value = search->value;
    if (!wants_more(search)) {
        return;
    }
    Arena *scratch = arena_new(search->arena);
    Variants *variants = variants_new(scratch, search->derivations, value->causes.items[0].proof);
    Budget budget = borrow(search);
    for (Alternative variant; wants_more(search) && variants_next(variants, &budget, &variant);) {
        const DerivationId listed = consider(search, variant, &budget);
        if (listed != NO_ID) {
            variants_accept(variants, listed);
        }
    }
    repay(search, budget);
    arena_free(scratch);
}

static bool is_surely_absorbed(void *search, Cause cause, bool is_first, Budget *budget) {
    (void)is_first;
    return is_absorbed(search, cause, budget) == VERDICT_YES;
}

/* Whatever a listed cause absorbs can only lead to causes that it absorbs too. */
static void try_remainder(Search *search) {
    Fixpoint *focused = search->valuation->focused;
    AtomValue *value = search->value;
    Budget budget = borrow(search);
    fixpoint_refocus(focused, (Narrowing){.prunes = is_surely_absorbed, .context = search});
    if (fixpoint_reach(focused, search->node, UINT32_MAX, &budget)) {
        const Alternatives proofs = fixpoint_proofs(focused, search->node);
        for (uint32_t i = 0; i < proofs.count; i++) {
            list_cause(search, (FoundCause){proofs.items[i], true}, &budget);
        }
        value->complete = !budget_exhausted(&budget);
        VEC_EACH (FoundCause, listed, &value->causes) {
            listed->is_minimal = listed->is_minimal || value->complete;
        }
    }
    fixpoint_refocus(focused, (Narrowing){0});
    repay(search, budget);
}

static void find_causes(Search *search) {
    AtomValue *value = search->value;
    const DerivationId lowest = derivation_lowest(search->derivations, search->node);
    VEC_PUSH(search->arena, &value->causes, (FoundCause){lowest, true});
    if (rank_of(search->valuation->ranking, search->node)->is_sole ||
        derivation_cause(search->derivations, lowest) == CAUSE_ONE) {
        value->complete = true;
        return;
    }
    const bool variants_first = !is_small(search) && is_forced(search, lowest, true);
    if (!variants_first && try_whole_value(search)) {
        return;
    }
    if (is_small(search) ? !is_forced(search, lowest, true) : !variants_first) {
        value->causes.items[0] = minimised(search, lowest);
    }
    try_variants(search);
    if (wants_more(search) && !(variants_first && try_whole_value(search))) {
        try_remainder(search);
    }
}

static int compare_found(const void *context, uint32_t left, uint32_t right) {
    const Search *search = context;
    const FoundCause *causes = search->value->causes.items;
    return COMPARE(proof_size_key(derivation_at(search->derivations, causes[left].proof)->extent),
                   proof_size_key(derivation_at(search->derivations, causes[right].proof)->extent));
}

static void keep_lowest(const Search *search) {
    AtomValue *value = search->value;
    const uint32_t count = value->causes.count;
    uint32_t *order = ARENA_ARRAY(search->arena, uint32_t, count);
    uint32_t minimal = 0;
    for (uint32_t i = 0; i < count; i++) {
        order[i] = i;
        minimal += value->causes.items[i].is_minimal;
    }
    ids_sort_by(search->arena, order, count, compare_found, search);
    const FoundCause *unsorted = ARENA_COPY(search->arena, value->causes.items, count);
    value->causes.count = count < search->most ? count : search->most;
    for (uint32_t i = 0; i < value->causes.count; i++) {
        value->causes.items[i] = unsorted[order[i]];
    }
    value->has_more = minimal > search->most;
    value->complete = value->complete && count <= search->most;
}

Status valuation_of(Valuation *valuation, Symbol atom, uint32_t most, Arena *arena,
                    AtomValue *value) {
    Reduct *reduct = valuation->reduct;
    const NodeId node = reduct_node_of(reduct, atom);
    TRY(ranking_cover(valuation->ranking, node));
    valuation->credit +=
        CREDIT_PER_ATOM + (int64_t)(reduct->ways.count - valuation->credited_ways) * CREDIT_PER_WAY;
    valuation->credited_ways = reduct->ways.count;
    *value = (AtomValue){0};
    Search search = {.valuation = valuation,
                     .derivations = valuation->derivations,
                     .causes = reduct->causes,
                     .arena = arena,
                     .node = node,
                     .most = most == 0 ? UINT32_MAX : most,
                     .factor = most == 0 ? ALL_CAUSES_FACTOR : 1,
                     .value = value};
    find_causes(&search);
    if (value->causes.count > 1) {
        keep_lowest(&search);
    }
    value->complete = value->complete && !rank_of(valuation->ranking, node)->is_partial;
    return reduct->status;
}
