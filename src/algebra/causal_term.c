#include "algebra/causal_term.h"

#include "base/symbol_write.h"

static Value sum_value(const Algebra *algebra, const CausalTerm *sum, const Label *slots) {
    CauseVec causes = {0};
    for (uint32_t i = 0; i < sum->operand_count; i++) {
        const Value addend = causal_term_value(algebra, sum->operands[i], slots);
        VEC_APPEND(algebra->arena, &causes, addend.causes, addend.count);
    }
    return value_of_causes(algebra, causes.items, causes.count);
}

Value causal_term_value(const Algebra *algebra, const CausalTerm *term, const Label *slots) {
    if (causal_term_is_zero(term)) {
        return VALUE_ZERO;
    }
    if (term->kind == CAUSAL_LABEL) {
        return value_of_cause(algebra, cause_of_label(algebra->store, slots[term->slot]));
    }
    if (term->kind == CAUSAL_SUM) {
        return sum_value(algebra, term, slots);
    }
    Value value = value_one();
    for (uint32_t i = 0; term->kind != CAUSAL_ONE && i < term->operand_count; i++) {
        const Value operand = causal_term_value(algebra, term->operands[i], slots);
        value = term->kind == CAUSAL_PRODUCT ? value_multiply(algebra, value, operand)
                                             : value_apply(algebra, value, operand);
    }
    return value;
}

bool causal_term_is_zero(const CausalTerm *term) {
    if (term->kind < CAUSAL_SUM) {
        return term->kind == CAUSAL_ZERO;
    }
    const bool needs_all = term->kind == CAUSAL_SUM;
    for (uint32_t i = 0; i < term->operand_count; i++) {
        if (causal_term_is_zero(term->operands[i]) != needs_all) {
            return !needs_all;
        }
    }
    return needs_all;
}

void causal_term_write(Text *out, const Symbols *symbols, const CausalTerm *term,
                       const Label *slots) {
    static const char *const SIGNS[] = {
        [CAUSAL_SUM] = " + ", [CAUSAL_PRODUCT] = " * ", [CAUSAL_APPLICATION] = "·"};
    if (term->kind == CAUSAL_LABEL && slots[term->slot] != NO_LABEL) {
        symbol_write(out, symbols, slots[term->slot]);
        return;
    }
    if (term->kind < CAUSAL_SUM) {
        text_put(out, term->kind == CAUSAL_ZERO ? "0" : "1");
        return;
    }
    for (uint32_t i = 0; i < term->operand_count; i++) {
        const CausalTerm *operand = term->operands[i];
        const bool binds_looser = operand->kind >= CAUSAL_SUM && operand->kind < term->kind;
        text_put(out, i > 0 ? SIGNS[term->kind] : "");
        text_put(out, binds_looser ? "(" : "");
        causal_term_write(out, symbols, operand, slots);
        text_put(out, binds_looser ? ")" : "");
    }
}
