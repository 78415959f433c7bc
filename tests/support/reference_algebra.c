#include "tests/support/reference_algebra.h"

#include "base/symbol_write.h"

#include <stdlib.h>

static bool is_subsequence(Chain part, Chain whole) {
    const Label *next = whole.labels;
    for (uint32_t i = 0; i < part.length; i++) {
        do {
            if (next == whole.labels + whole.length) {
                return false;
            }
        } while (*next++ != part.labels[i]);
    }
    return true;
}

static bool cause_holds(ReferenceCause cause, Chain chain) {
    VEC_EACH (const Chain, other, &cause) {
        if (is_subsequence(chain, *other)) {
            return true;
        }
    }
    return chain.length == 0;
}

static bool is_weaker(ReferenceCause weak, ReferenceCause strong) {
    VEC_EACH (const Chain, chain, &strong) {
        if (!cause_holds(weak, *chain)) {
            return false;
        }
    }
    return true;
}

static bool value_holds(ReferenceValue value, ReferenceCause cause) {
    VEC_EACH (const ReferenceCause, other, &value) {
        if (is_weaker(cause, *other)) {
            return true;
        }
    }
    return false;
}

static void put_chain(Test *t, ReferenceCause *cause, Chain chain) {
    if (cause_holds(*cause, chain)) {
        return;
    }
    for (uint32_t i = cause->count; i > 0; i--) {
        if (is_subsequence(cause->items[i - 1], chain)) {
            cause->items[i - 1] = VEC_POP(cause);
        }
    }
    VEC_PUSH(t->arena, cause, chain);
}

static void put_chains(Test *t, ReferenceCause *cause, ReferenceCause chains) {
    VEC_EACH (const Chain, chain, &chains) {
        put_chain(t, cause, *chain);
    }
}

static void put_cause(Test *t, ReferenceValue *value, ReferenceCause cause) {
    if (value_holds(*value, cause)) {
        return;
    }
    for (uint32_t i = value->count; i > 0; i--) {
        if (is_weaker(value->items[i - 1], cause)) {
            value->items[i - 1] = VEC_POP(value);
        }
    }
    VEC_PUSH(t->arena, value, cause);
}

ReferenceValue reference_one(Test *t) {
    return reference_label(t, NO_LABEL);
}

ReferenceValue reference_label(Test *t, Label label) {
    ReferenceCause cause = {0};
    put_chain(t, &cause, (Chain){ARENA_COPY(t->arena, &label, 1), label != NO_LABEL});
    ReferenceValue value = REFERENCE_ZERO;
    put_cause(t, &value, cause);
    return value;
}

ReferenceValue reference_add(Test *t, ReferenceValue left, ReferenceValue right) {
    ReferenceValue sum = REFERENCE_ZERO;
    VEC_APPEND(t->arena, &sum, left.items, left.count);
    VEC_EACH (const ReferenceCause, cause, &right) {
        put_cause(t, &sum, *cause);
    }
    return sum;
}

static ReferenceCause multiply_causes(Test *t, ReferenceCause left, ReferenceCause right) {
    ReferenceCause product = {0};
    put_chains(t, &product, left);
    put_chains(t, &product, right);
    return product;
}

static ReferenceCause apply_causes(Test *t, ReferenceCause left, ReferenceCause right) {
    if (left.count == 0 || right.count == 0) {
        return left.count == 0 ? right : left;
    }
    ReferenceCause product = {0};
    VEC_EACH (const Chain, first, &left) {
        VEC_EACH (const Chain, second, &right) {
            SymbolVec labels = {0};
            VEC_APPEND(t->arena, &labels, first->labels, first->length);
            VEC_APPEND(t->arena, &labels, second->labels, second->length);
            put_chain(t, &product, (Chain){labels.items, labels.count});
        }
    }
    return product;
}

static ReferenceValue sum_of_pairs(Test *t, ReferenceValue left, ReferenceValue right,
                                   ReferenceCause combine(Test *, ReferenceCause, ReferenceCause)) {
    ReferenceValue sum = REFERENCE_ZERO;
    VEC_EACH (const ReferenceCause, first, &left) {
        VEC_EACH (const ReferenceCause, second, &right) {
            put_cause(t, &sum, combine(t, *first, *second));
        }
    }
    return sum;
}

ReferenceValue reference_multiply(Test *t, ReferenceValue left, ReferenceValue right) {
    return sum_of_pairs(t, left, right, multiply_causes);
}

ReferenceValue reference_apply(Test *t, ReferenceValue left, ReferenceValue right) {
    return sum_of_pairs(t, left, right, apply_causes);
}

static Chain relabel_chain(Test *t, Chain chain, Label old, Label new) {
    SymbolVec labels = {0};
    for (uint32_t i = 0; i < chain.length; i++) {
        const Label label = chain.labels[i] == old ? new : chain.labels[i];
        if (label != NO_LABEL) {
            VEC_PUSH(t->arena, &labels, label);
        }
    }
    return (Chain){labels.items, labels.count};
}

ReferenceValue reference_relabel(Test *t, ReferenceValue value, Label old, Label new) {
    ReferenceValue sum = REFERENCE_ZERO;
    VEC_EACH (const ReferenceCause, cause, &value) {
        ReferenceCause product = {0};
        VEC_EACH (const Chain, chain, cause) {
            put_chain(t, &product, relabel_chain(t, *chain, old, new));
        }
        put_cause(t, &sum, product);
    }
    return sum;
}

bool reference_below(ReferenceValue weak, ReferenceValue strong) {
    VEC_EACH (const ReferenceCause, cause, &weak) {
        if (!value_holds(strong, *cause)) {
            return false;
        }
    }
    return true;
}

bool reference_equal(ReferenceValue left, ReferenceValue right) {
    return reference_below(left, right) && reference_below(right, left);
}

ReferenceValue reference_of_term(Test *t, const CausalTerm *term, const Label *slots) {
    if (term->kind == CAUSAL_LABEL) {
        return reference_label(t, slots[term->slot]);
    }
    const bool is_sum = term->kind == CAUSAL_SUM || term->kind == CAUSAL_ZERO;
    ReferenceValue value = is_sum ? REFERENCE_ZERO : reference_one(t);
    for (uint32_t i = 0; i < term->operand_count; i++) {
        const ReferenceValue operand = reference_of_term(t, term->operands[i], slots);
        value = is_sum                         ? reference_add(t, value, operand)
                : term->kind == CAUSAL_PRODUCT ? reference_multiply(t, value, operand)
                                               : reference_apply(t, value, operand);
    }
    return value;
}

ReferenceValue reference_of_cause(Test *t, const CauseStore *store, Cause cause) {
    const CauseNode node = cause_node(store, cause);
    ReferenceValue product = reference_one(t);
    for (uint32_t i = 0; i < node.factor_count; i++) {
        product = reference_multiply(t, product, reference_of_cause(t, store, node.factors[i]));
    }
    return reference_apply(t, product, reference_label(t, node.label));
}

ReferenceValue reference_of_value(Test *t, const CauseStore *store, Value value) {
    ReferenceValue sum = REFERENCE_ZERO;
    for (uint32_t i = 0; i < value.count; i++) {
        sum = reference_add(t, sum, reference_of_cause(t, store, value.causes[i]));
    }
    return sum;
}

typedef VEC(const char *) Words;

static int compare_words(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static const char *join(Test *t, const Words *words, const char *sign, const char *if_none) {
    Text text = text_new(t->arena);
    for (uint32_t i = 0; i < words->count; i++) {
        text_put(&text, i > 0 ? sign : "");
        text_put(&text, words->items[i]);
    }
    return words->count == 0 ? if_none : text_string(&text);
}

static const char *spell_cause(Test *t, ReferenceCause cause) {
    Words chains = {0};
    VEC_EACH (const Chain, chain, &cause) {
        Words labels = {0};
        for (uint32_t i = 0; i < chain->length; i++) {
            VEC_PUSH(t->arena, &labels, symbol_spelling(t->arena, t->symbols, chain->labels[i]));
        }
        VEC_PUSH(t->arena, &chains, join(t, &labels, "·", "1"));
    }
    VEC_SORT(&chains, compare_words);
    return join(t, &chains, " * ", "1");
}

const char *reference_spelling(Test *t, ReferenceValue value) {
    Words causes = {0};
    VEC_EACH (const ReferenceCause, cause, &value) {
        VEC_PUSH(t->arena, &causes, spell_cause(t, *cause));
    }
    VEC_SORT(&causes, compare_words);
    return join(t, &causes, " + ", "0");
}
