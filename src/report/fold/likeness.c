/* The two proofs are walked side by side. Equal subproofs are one step, so the walk only visits
 * what differs, and the steps above that. */
#include "report/fold/likeness.h"

enum { MOST_PAIRS = 1000, MOST_SWAPS = 4, MOST_BRANCHES = 2, SHALLOWEST_BRANCH = 5 };

typedef struct {
    StepId model, proof;
    uint32_t depth;
} Pair;

/* What a swapped step is to the reader, most telling first. */
typedef enum { SWAP_CHOICE, SWAP_OPEN, SWAP_FACT, SWAP_DERIVED, SWAP_KIND_COUNT } SwapKind;

typedef struct {
    Arena *arena;
    const Proofs *proofs;
    VEC(Pair) pairs;
    Table visited; /* the steps of the second proof */
    Difference by_kind[SWAP_KIND_COUNT];
} Walk;

static const Step *step_at(const Walk *walk, StepId step) {
    return &walk->proofs->steps.items[step];
}

/* Facts of one predicate count as one rule. A written label is never a mere detail. */
static bool apply_one_rule(const Walk *walk, Pair pair) {
    const Proofs *proofs = walk->proofs;
    const Symbols *symbols = proofs->program->symbols;
    const Step *model = step_at(walk, pair.model), *proof = step_at(walk, pair.proof);
    const bool are_like_facts = model->kind == STEP_FACT && proof->kind == STEP_FACT &&
                                model->atom != proof->atom &&
                                signature_equal(symbol_signature(symbols, model->atom),
                                                symbol_signature(symbols, proof->atom));
    return (are_like_facts || step_statement(proofs, model) == step_statement(proofs, proof)) &&
           model->premise_count == proof->premise_count &&
           (model->label == proof->label || (step_label_is_generated(proofs, pair.model) &&
                                             step_label_is_generated(proofs, pair.proof)));
}

static bool is_background(const Walk *walk, StepId step) {
    return !step_at(walk, step)->is_open && step_label_is_generated(walk->proofs, step);
}

static void note_swap(Walk *walk, const Step *model, const Step *proof) {
    const SwapKind kind = proof->kind == STEP_FACT   ? SWAP_FACT
                          : proof->kind != STEP_RULE ? SWAP_CHOICE
                          : proof->is_open           ? SWAP_OPEN
                                                     : SWAP_DERIVED;
    if (model->atom != proof->atom) {
        VEC_PUSH(walk->arena, &walk->by_kind[kind].added, proof->atom);
        VEC_PUSH(walk->arena, &walk->by_kind[kind].dropped, model->atom);
    }
}

/* Without repeats. What is in both lists has only moved. */
static IdVec without(Arena *arena, const uint32_t *ids, const uint32_t *others, uint32_t count) {
    IdVec rest = {0};
    for (uint32_t i = 0; i < count; i++) {
        if (!ids_contain(others, count, ids[i]) && !ids_contain(rest.items, rest.count, ids[i])) {
            VEC_PUSH(arena, &rest, ids[i]);
        }
    }
    return rest;
}

/* Pairs the premises that only one of the steps has, in their order. False if there are too many.
 * Those of a wide aggregate mostly stand in the same places, so these are set aside first. */
static bool follow(Walk *walk, Pair pair) {
    const Step *model = step_at(walk, pair.model), *proof = step_at(walk, pair.proof);
    IdVec models = {0}, proofs = {0};
    for (uint32_t i = 0; i < proof->premise_count && proofs.count <= MOST_PAIRS; i++) {
        if (model->premises[i] != proof->premises[i]) {
            VEC_PUSH(walk->arena, &models, model->premises[i]);
            VEC_PUSH(walk->arena, &proofs, proof->premises[i]);
        }
    }
    if (walk->pairs.count + proofs.count > MOST_PAIRS) {
        return false;
    }
    const IdVec dropped = without(walk->arena, models.items, proofs.items, proofs.count);
    const IdVec added = without(walk->arena, proofs.items, models.items, proofs.count);
    for (uint32_t i = 0; i < added.count && i < dropped.count; i++) {
        if (table_insert(walk->arena, &walk->visited, added.items[i])) {
            VEC_PUSH(walk->arena, &walk->pairs,
                     (Pair){dropped.items[i], added.items[i], pair.depth + 1});
        }
    }
    return true;
}

bool proofs_are_alike(Arena *arena, const Proofs *proofs, StepId model, StepId proof,
                      Difference *difference) {
    Walk walk = {.arena = arena, .proofs = proofs};
    Symbol reproved = NO_SYMBOL;
    *difference = (Difference){.reproved = NO_SYMBOL};
    VEC_PUSH(arena, &walk.pairs, (Pair){model, proof, 0});
    for (uint32_t i = 0; i < walk.pairs.count; i++) {
        const Pair pair = walk.pairs.items[i];
        note_swap(&walk, step_at(&walk, pair.model), step_at(&walk, pair.proof));
        if (step_at(&walk, proof)->is_open && is_background(&walk, pair.model) &&
            is_background(&walk, pair.proof)) {
            reproved = reproved == NO_SYMBOL ? step_at(&walk, pair.proof)->atom : reproved;
        } else if (apply_one_rule(&walk, pair)) {
            if (!follow(&walk, pair)) {
                return false;
            }
        } else if (pair.depth >= SHALLOWEST_BRANCH && difference->branches.count < MOST_BRANCHES) {
            VEC_PUSH(arena, &difference->branches, pair.proof);
        } else {
            return false;
        }
    }
    for (SwapKind kind = 0; kind < SWAP_KIND_COUNT && difference->added.count == 0; kind++) {
        const Symbol *added = walk.by_kind[kind].added.items,
                     *dropped = walk.by_kind[kind].dropped.items;
        const uint32_t count = walk.by_kind[kind].added.count;
        const IdVec gained = without(arena, added, dropped, count),
                    lost = without(arena, dropped, added, count);
        difference->added = (SymbolVec){.items = gained.items, .count = gained.count};
        difference->dropped = (SymbolVec){.items = lost.items, .count = lost.count};
    }
    const uint32_t added = difference->added.count, dropped = difference->dropped.count;
    const bool is_told = added + difference->branches.count > 0;
    difference->reproved = is_told ? NO_SYMBOL : reproved;
    return added <= MOST_SWAPS && dropped <= MOST_SWAPS && (added == 0) == (dropped == 0) &&
           (is_told || reproved != NO_SYMBOL);
}
