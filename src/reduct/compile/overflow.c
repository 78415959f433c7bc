#include "reduct/compile/overflow.h"

#include "reduct/terms/arithmetic.h"

static bool is_product(const Expr *term) {
    return term->kind == EXPR_LINEAR && term->factor != 1 && term->factor != -1;
}

Overflow overflow_of_atom(const Expr *atom) {
    for (uint32_t i = 0; atom->kind == EXPR_FUNCTION && i < atom->argument_count; i++) {
        if (is_product(atom->arguments[i]) ||
            overflow_of_atom(atom->arguments[i]) != OVERFLOW_NONE) {
            return OVERFLOW_DOUBTFUL;
        }
    }
    return OVERFLOW_NONE;
}

static bool may_bind(const Conjunct *conjunct, Slot slot) {
    if (conjunct->kind == CONJUNCT_AGGREGATE) {
        VEC_EACH (const Limit, limit, &conjunct->collection->limits) {
            if (expr_mentions(limit->term, slot)) {
                return true;
            }
        }
    }
    return (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_COMPARISON) &&
           (expr_mentions(conjunct->term, slot) || expr_mentions(conjunct->other, slot));
}

static bool alone_binds(const Clause *clause, const Conjunct *atom, Slot slot) {
    VEC_EACH (const Conjunct, other, &clause->body->conjuncts) {
        if (may_bind(other, slot) != (other == atom)) {
            return false;
        }
    }
    return true;
}

void overflow_settle(const Clause *clause) {
    VEC_EACH (Conjunct, atom, &clause->body->conjuncts) {
        for (Slot slot = 0; atom->overflow == OVERFLOW_DOUBTFUL && slot < clause->global_count;
             slot++) {
            atom->overflow = alone_binds(clause, atom, slot) ? OVERFLOW_FAILS : OVERFLOW_DOUBTFUL;
        }
    }
}

bool product_overflows(const Symbols *symbols, const Expr *term, const Symbol *bindings) {
    int32_t number;
    if (is_product(term) && symbol_as_number(symbols, bindings[term->slot], &number)) {
        const int64_t product = (int64_t)term->factor * number;
        return product != wrap_integer(product);
    }
    for (uint32_t i = 0; term->kind == EXPR_FUNCTION && i < term->argument_count; i++) {
        if (product_overflows(symbols, term->arguments[i], bindings)) {
            return true;
        }
    }
    return false;
}
