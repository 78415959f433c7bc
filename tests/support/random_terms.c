#include "tests/support/random_terms.h"

const Label *random_term_slots(Test *t) {
    Label *slots = ARENA_ARRAY(t->arena, Label, RANDOM_LABELS);
    for (uint32_t i = 0; i < RANDOM_LABELS; i++) {
        slots[i] = symbol_constant(t->symbols, (char[]){(char)('a' + i), '\0'});
    }
    return slots;
}

static const CausalTerm *generate(Test *t, uint32_t depth, bool has_sums) {
    CausalTerm *term = ARENA_NEW(t->arena, CausalTerm);
    if (depth == 0 || test_random(t, 7) == 0) {
        const uint32_t leaf = test_random(t, 16);
        term->kind = leaf > 1 ? CAUSAL_LABEL : leaf == 0 && has_sums ? CAUSAL_ZERO : CAUSAL_ONE;
        term->slot = test_random(t, RANDOM_LABELS);
        return term;
    }
    static const CausalTermKind KINDS[] = {CAUSAL_APPLICATION, CAUSAL_PRODUCT, CAUSAL_SUM};
    term->kind = KINDS[test_random(t, has_sums ? 3 : 2)];
    term->operand_count = test_random(t, 5) == 0 ? 3 : 2;
    const CausalTerm **operands = ARENA_ARRAY(t->arena, const CausalTerm *, term->operand_count);
    for (uint32_t i = 0; i < term->operand_count; i++) {
        operands[i] = generate(t, depth - 1, has_sums);
    }
    term->operands = operands;
    return term;
}

const CausalTerm *random_term(Test *t, uint32_t depth) {
    return generate(t, depth, true);
}

const CausalTerm *random_cause_term(Test *t, uint32_t depth) {
    return generate(t, depth, false);
}

Algebra unbounded_algebra(Test *t) {
    Budget *budget = ARENA_NEW(t->arena, Budget);
    budget->steps = INT64_MAX;
    return (Algebra){t->arena, cause_store_new(t->arena, t->symbols), budget};
}
