#include "algebra/causal_term.h"

#include "algebra/chains.h"
#include "base/symbol_write.h"

/* Smaller causes keep their absorbed paths, which reports point out. */
enum { MOST_UNPRUNED_LABELS = 32 };

static Cause without_absorbed_paths(const Algebra *algebra, Cause cause) {
    const uint32_t size = cause_path_labels(algebra->store, cause);
    if (size <= MOST_UNPRUNED_LABELS || size > MOST_PATH_LABELS ||
        size == cause_height(algebra->store, cause) || !budget_spend(algebra->budget, size)) {
        return cause;
    }
    Arena *scratch = arena_new(algebra->arena);
    Chains chains;
    cause_chains(algebra->store, cause, scratch, &chains);
    uint32_t canonical_size = 0;
    VEC_EACH (const Chain, chain, &chains.canonical) {
        canonical_size += chain->length;
    }
    if (canonical_size < size) {
        cause = cause_of_chains(algebra->store, &chains.canonical);
    }
    arena_free(scratch);
    return cause;
}

/* Applications multiply paths: (a * a·b)·(a * a·b)·… is one chain, but exponentially many paths. */
static Value pruned(const Algebra *algebra, Value value) {
    Cause *causes = ARENA_ARRAY(algebra->arena, Cause, value.count);
    for (uint32_t i = 0; i < value.count; i++) {
        causes[i] = without_absorbed_paths(algebra, value.causes[i]);
    }
    return (Value){causes, value.count};
}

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
        if (term->kind == CAUSAL_PRODUCT) {
            value = value_multiply(algebra, value, operand);
        } else {
            value = value_apply(algebra, value, operand);
            value = term->operands[i]->kind == CAUSAL_LABEL ? value : pruned(algebra, value);
        }
    }
    return pruned(algebra, value);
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
