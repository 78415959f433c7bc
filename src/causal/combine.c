/* Premises that offer a choice are multiplied in one at a time. After each, a partial product is
 * dropped if another is at least as strong and has at least as much of the need. That keeps the
 * work near the size of the result, where listing every combination would be exponential. */
#include "causal/combine.h"

#include "algebra/order.h"

typedef struct {
    Cause cause;
    int64_t share;       /* at most the need */
    uint32_t parent;     /* NO_ID for the empty product */
    uint32_t position;   /* of the last premise taken */
    DerivationId chosen; /* for that premise */
} Partial;

struct Combiner {
    Arena *arena;
    Derivations *derivations;
    CauseStore *causes;
    VEC(Partial) partials;
    IdVec frontier, next;
    IdVec fixed;  /* by position: the proof that every combination takes, or NO_ID */
    IdVec chosen; /* by position, for one combination */
    IdVec positions, children;
};

Combiner *combiner_new(Arena *arena, Derivations *derivations) {
    return ARENA_MAKE(arena, Combiner, .arena = arena, .derivations = derivations,
                      .causes = derivations->reduct->causes);
}

static bool dominates(const Combiner *combiner, uint32_t strong, uint32_t weak, Budget *budget) {
    const Partial *left = &combiner->partials.items[strong];
    const Partial *right = &combiner->partials.items[weak];
    budget_spend(budget, 1);
    return left->share >= right->share &&
           cause_absorbs(combiner->causes, left->cause, right->cause, budget) == VERDICT_YES;
}

static void keep_unless_dominated(Combiner *combiner, uint32_t partial, Budget *budget) {
    IdVec *next = &combiner->next;
    VEC_EACH (const uint32_t, other, next) {
        if (dominates(combiner, *other, partial, budget)) {
            return;
        }
    }
    VEC_FILTER(uint32_t, other, next, !dominates(combiner, partial, *other, budget));
    VEC_PUSH(combiner->arena, next, partial);
}

typedef struct {
    const Quorum *quorum;
    int64_t need;
    int64_t remaining; /* the shares of the premises not yet considered */
    uint32_t most;
    Budget *budget;
} Product;

static bool multiply_in(Combiner *combiner, Product *product, uint32_t position,
                        Alternatives alternatives) {
    const int64_t share = quorum_share(product->quorum, position);
    product->remaining -= share;
    combiner->next.count = 0;
    VEC_EACH (const uint32_t, id, &combiner->frontier) {
        if (combiner->partials.items[*id].share + product->remaining >= product->need) {
            VEC_PUSH(combiner->arena, &combiner->next, *id);
        }
    }
    VEC_EACH (const uint32_t, id, &combiner->frontier) {
        const Partial parent = combiner->partials.items[*id];
        for (uint32_t i = 0; parent.share < product->need && i < alternatives.count; i++) {
            const Cause factor = derivation_cause(combiner->derivations, alternatives.items[i]);
            const int64_t reached = parent.share + share;
            VEC_PUSH(combiner->arena, &combiner->partials,
                     (Partial){cause_multiply(combiner->causes, parent.cause, factor),
                               reached < product->need ? reached : product->need, *id, position,
                               alternatives.items[i]});
            keep_unless_dominated(combiner, combiner->partials.count - 1, product->budget);
            if (!budget_spend(product->budget, 8) || combiner->next.count > product->most) {
                return false;
            }
        }
    }
    const IdVec spare = combiner->frontier;
    combiner->frontier = combiner->next;
    combiner->next = spare;
    return budget_spend(product->budget, combiner->frontier.count);
}

/* Takes each premise that has one proof and is either indispensable or free. Returns their share.
 */
static int64_t fix_premises(Combiner *combiner, Product *product, const Alternatives *premises,
                            uint32_t count) {
    const int64_t spare = product->remaining - product->need;
    int64_t fixed = 0;
    combiner->fixed.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const int64_t share = quorum_share(product->quorum, i);
        const bool is_fixed =
            premises[i].count == 1 &&
            (share > spare ||
             derivation_cause(combiner->derivations, premises[i].items[0]) == CAUSE_ONE);
        VEC_PUSH(combiner->arena, &combiner->fixed, is_fixed ? premises[i].items[0] : NO_ID);
        fixed += is_fixed ? share : 0;
    }
    product->remaining -= fixed;
    return fixed;
}

/* Fills `combiner->children` with what a partial product has taken, less what a quorum can spare.
 */
static void gather_children(Combiner *combiner, const Quorum *quorum, uint32_t partial) {
    IdVec *chosen = &combiner->chosen;
    chosen->count = 0;
    VEC_APPEND(combiner->arena, chosen, combiner->fixed.items, combiner->fixed.count);
    for (const Partial *link = &combiner->partials.items[partial]; link->parent != NO_ID;
         link = &combiner->partials.items[link->parent]) {
        chosen->items[link->position] = link->chosen;
    }
    combiner->positions.count = 0;
    for (uint32_t i = 0; i < chosen->count; i++) {
        if (chosen->items[i] != NO_ID) {
            VEC_PUSH(combiner->arena, &combiner->positions, i);
        }
    }
    if (quorum != NULL) {
        quorum_trim(quorum, &combiner->positions);
    }
    combiner->children.count = 0;
    VEC_EACH (const uint32_t, position, &combiner->positions) {
        VEC_PUSH(combiner->arena, &combiner->children, chosen->items[*position]);
    }
}

bool combine(Combiner *combiner, WayId way, const Alternatives *premises, uint32_t most,
             Budget *budget, CombinationVisitor *visit, void *context) {
    const Reduct *reduct = combiner->derivations->reduct;
    const uint32_t count = reduct_way(reduct, way)->premise_count;
    Product product = {reduct_quorum(reduct, way), reduct_need(reduct, way), 0, most, budget};
    for (uint32_t i = 0; i < count; i++) {
        product.remaining += premises[i].count > 0 ? quorum_share(product.quorum, i) : 0;
    }
    if (product.remaining < product.need) {
        return true;
    }
    const int64_t fixed = fix_premises(combiner, &product, premises, count);
    combiner->partials.count = 0;
    combiner->frontier.count = 0;
    VEC_PUSH(combiner->arena, &combiner->partials, (Partial){CAUSE_ONE, fixed, NO_ID, 0, NO_ID});
    VEC_PUSH(combiner->arena, &combiner->frontier, 0);
    for (uint32_t i = 0; i < count; i++) {
        if (premises[i].count > 0 && combiner->fixed.items[i] == NO_ID &&
            !multiply_in(combiner, &product, i, premises[i])) {
            return false;
        }
    }
    VEC_EACH (const uint32_t, partial, &combiner->frontier) {
        gather_children(combiner, product.quorum, *partial);
        if (!budget_spend(budget, count) ||
            !visit(context, combiner->children.items, combiner->children.count)) {
            return false;
        }
    }
    return true;
}
