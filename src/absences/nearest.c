#include "absences/nearest.h"

#include "reduct/terms/arithmetic.h"

#include <stdlib.h>

enum {
    MOST_GROUPS = 4,
    /* An instance is as far from firing as it has literals that fail, but for these. */
    SHAPE_PENALTY = 10,
    PAIRING_PENALTY = 100,
    HEAD_PENALTY = 1000, /* an instance with another head is a last resort */
};

bool comparison_is_reflexive(Symbols *symbols, const Conjunct *conjunct, const Symbol *bindings) {
    if (conjunct->kind != CONJUNCT_COMPARISON || relation_admits(conjunct->relation, 0)) {
        return false;
    }
    const Symbol left = expr_evaluate(symbols, conjunct->term, bindings);
    return left != NO_SYMBOL && left == expr_evaluate(symbols, conjunct->other, bindings);
}

/* All constants have one shape. False if the term has none yet. */
static bool shape_of(Symbols *symbols, const Expr *term, const Symbol *bindings, SymbolKind *kind,
                     Signature *functor) {
    if (term->kind == EXPR_FUNCTION) {
        *kind = KIND_FUNCTION;
        *functor = term->signature;
        return true;
    }
    const Symbol value = expr_evaluate(symbols, term, bindings);
    if (value == NO_SYMBOL) {
        return false;
    }
    *kind = symbol_kind(symbols, value);
    const bool is_compound = *kind == KIND_FUNCTION && symbol_signature(symbols, value).arity > 0;
    *functor = is_compound ? symbol_signature(symbols, value) : (Signature){0};
    return true;
}

bool comparison_is_misshapen(Symbols *symbols, const Conjunct *conjunct, const Symbol *bindings) {
    SymbolKind kinds[2];
    Signature functors[2];
    return conjunct->kind == CONJUNCT_COMPARISON &&
           shape_of(symbols, conjunct->term, bindings, &kinds[0], &functors[0]) &&
           shape_of(symbols, conjunct->other, bindings, &kinds[1], &functors[1]) &&
           (kinds[0] != kinds[1] || !signature_equal(functors[0], functors[1]));
}

bool atom_is_repeated(Symbols *symbols, const Conjunction *conjunction, uint32_t position,
                      const Symbol *bindings) {
    const Conjunct *own = &conjunction->conjuncts.items[position];
    if (own->kind != CONJUNCT_ATOM) {
        return false;
    }
    VEC_EACH (const Conjunct, other, &conjunction->conjuncts) {
        if (other != own && other->kind == CONJUNCT_ATOM && other->term->kind == EXPR_FUNCTION &&
            own->term->kind == EXPR_FUNCTION &&
            signature_equal(other->term->signature, own->term->signature)) {
            const Symbol atom = expr_evaluate(symbols, own->term, bindings);
            if (atom != NO_SYMBOL && atom == expr_evaluate(symbols, other->term, bindings)) {
                return true;
            }
        }
    }
    return false;
}

static Pairing pairing_of(const AttemptEnd *outcome) {
    const Conjunction *conjunction = outcome->trial.conjunction;
    bool is_reflexive = false;
    VEC_EACH (const uint32_t, position, outcome->failed) {
        is_reflexive |= comparison_is_reflexive(
            outcome->symbols, &conjunction->conjuncts.items[*position], outcome->bindings);
    }
    for (uint32_t i = 0; is_reflexive && i < conjunction->conjuncts.count; i++) {
        if (atom_is_repeated(outcome->symbols, conjunction, i, outcome->bindings)) {
            return PAIRING_SELF;
        }
    }
    return outcome->is_lone ? PAIRING_LONE : PAIRING_NONE;
}

static uint32_t distance_of(const AttemptEnd *outcome, Pairing pairing) {
    uint32_t distance = pairing * PAIRING_PENALTY;
    VEC_EACH (const uint32_t, position, outcome->failed) {
        const Conjunct *conjunct = &outcome->trial.conjunction->conjuncts.items[*position];
        const bool is_head = conjunct->kind == CONJUNCT_HEAD ||
                             (conjunct->kind == CONJUNCT_COMPARISON && conjunct->source == NULL);
        distance += is_head ? HEAD_PENALTY
                    : comparison_is_misshapen(outcome->symbols, conjunct, outcome->bindings)
                        ? SHAPE_PENALTY
                        : 1;
    }
    return distance;
}

static uint64_t gap_of(const AttemptEnd *outcome) {
    Symbols *symbols = outcome->symbols;
    uint64_t gap = outcome->unlikeness;
    VEC_EACH (const uint32_t, position, outcome->failed) {
        const Conjunct *conjunct = &outcome->trial.conjunction->conjuncts.items[*position];
        int32_t left;
        int32_t right;
        if (conjunct->kind == CONJUNCT_COMPARISON &&
            symbol_as_number(symbols, expr_evaluate(symbols, conjunct->term, outcome->bindings),
                             &left) &&
            symbol_as_number(symbols, expr_evaluate(symbols, conjunct->other, outcome->bindings),
                             &right)) {
            gap += (uint64_t)llabs((int64_t)left - right);
        }
    }
    return gap;
}

/* NULL unless the attempt is among the nearest. */
static AttemptGroup *group_of(Attempts *attempts, Arena *arena, const AttemptEnd *outcome) {
    const IdVec *failed = outcome->failed;
    const Pairing pairing = pairing_of(outcome);
    const uint32_t distance = distance_of(outcome, pairing);
    const int order =
        attempts->groups.count == 0 ? 0 : COMPARE(distance, attempts->groups.items[0].distance);
    while (order < 0 && attempts->groups.count > 0) {
        attempts->further += VEC_POP(&attempts->groups).count;
    }
    VEC_EACH (AttemptGroup, group, &attempts->groups) {
        if (order == 0 && group->failed.count == failed->count &&
            ids_equal(group->failed.items, failed->items, failed->count)) {
            return group;
        }
    }
    if (order > 0 || attempts->groups.count == MOST_GROUPS) {
        return NULL;
    }
    AttemptGroup group = {.pairing = pairing, .distance = distance};
    VEC_APPEND(arena, &group.failed, failed->items, failed->count);
    VEC_PUSH(arena, &attempts->groups, group);
    return &VEC_LAST(&attempts->groups);
}

static void add_sample(AttemptGroup *group, Arena *arena, const AttemptEnd *outcome) {
    const uint64_t gap = gap_of(outcome);
    if (group->samples.count < outcome->most_samples) {
        VEC_PUSH(arena, &group->samples, (Attempt){0});
    } else if (gap >= VEC_LAST(&group->samples).gap) {
        return;
    }
    Attempt *place = &VEC_LAST(&group->samples);
    for (; place != group->samples.items && place[-1].gap > gap; place--) {
        place[0] = place[-1];
    }
    *place = (Attempt){
        ARENA_COPY(arena, outcome->bindings, outcome->trial.clause->slot_names.count), gap};
}

void attempts_offer(Attempts *attempts, Arena *arena, const AttemptEnd *outcome) {
    AttemptGroup *group = group_of(attempts, arena, outcome);
    if (group == NULL) {
        attempts->further++;
        return;
    }
    group->count++;
    group->fail_jointly |= outcome->fail_jointly;
    add_sample(group, arena, outcome);
}
