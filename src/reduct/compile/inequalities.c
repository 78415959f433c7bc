/* Each comparison becomes `sum of factor * variable + constant <= 0`, and the ranges of the
 * variables are narrowed by turns. The ranges need not be tight, since the matcher still tests
 * every comparison on each value. */
#include "reduct/compile/inequalities.h"

#include "reduct/terms/arithmetic.h"

#include <math.h>

typedef struct {
    Slot slot;
    double factor;
} Addend;

typedef struct {
    VEC(Addend) addends;
    double constant;
} Inequality;

typedef struct {
    Arena *arena;
    Symbols *symbols;
    const Symbol *bindings;
    VEC(Inequality) inequalities;
    double *low, *high; /* by slot; infinite while unknown */
} System;

static void add_variable(const System *system, Inequality *sum, Slot slot, double factor) {
    VEC_EACH (Addend, addend, &sum->addends) {
        if (addend->slot == slot) {
            addend->factor += factor;
            return;
        }
    }
    VEC_PUSH(system->arena, &sum->addends, (Addend){slot, factor});
}

static bool known_number(const System *system, const Expr *expr, int32_t *number) {
    return symbol_as_number(system->symbols, expr_evaluate(system->symbols, expr, system->bindings),
                            number);
}

/* Adds `factor * expr`. False if that is not linear. */
static bool add_term(const System *system, Inequality *sum, const Expr *expr, double factor) {
    int32_t number;
    if (known_number(system, expr, &number)) {
        sum->constant += factor * number;
        return true;
    }
    if (expr->kind == EXPR_VARIABLE || expr->kind == EXPR_LINEAR) {
        add_variable(system, sum, expr->slot, factor * expr->factor);
        sum->constant += factor * expr->offset;
        return true;
    }
    if (expr->kind != EXPR_OPERATION) {
        return false;
    }
    const Expr *const *operands = expr->arguments;
    switch (expr->operation) {
    case OPERATOR_MINUS:
        return add_term(system, sum, operands[0], -factor);
    case OPERATOR_ADD:
    case OPERATOR_SUBTRACT:
        return add_term(system, sum, operands[0], factor) &&
               add_term(system, sum, operands[1],
                        expr->operation == OPERATOR_ADD ? factor : -factor);
    case OPERATOR_MULTIPLY:
        return known_number(system, operands[0], &number)
                   ? add_term(system, sum, operands[1], factor * number)
                   : known_number(system, operands[1], &number) &&
                         add_term(system, sum, operands[0], factor * number);
    default:
        return false;
    }
}

static void require_at_most(System *system, const Expr *small, const Expr *large) {
    Inequality sum = {0};
    if (add_term(system, &sum, small, 1) && add_term(system, &sum, large, -1)) {
        VEC_PUSH(system->arena, &system->inequalities, sum);
    }
}

static void add_conjunct(System *system, const Conjunct *conjunct) {
    if (conjunct->kind == CONJUNCT_INTERVAL) {
        const Expr *variable = expr_variable(system->arena, conjunct->slot);
        require_at_most(system, conjunct->term, variable);
        require_at_most(system, variable, conjunct->other);
    } else if (conjunct->kind == CONJUNCT_COMPARISON) {
        if (!relation_admits(conjunct->relation, 1)) {
            require_at_most(system, conjunct->term, conjunct->other);
        }
        if (!relation_admits(conjunct->relation, -1)) {
            require_at_most(system, conjunct->other, conjunct->term);
        }
    }
}

static void narrow(const System *system, const Inequality *sum, const Addend *own) {
    double most = -sum->constant;
    VEC_EACH (const Addend, other, &sum->addends) {
        if (other != own && other->factor != 0) {
            most -= other->factor * (other->factor > 0 ? system->low : system->high)[other->slot];
        }
    }
    if (own->factor > 0) {
        system->high[own->slot] = fmin(system->high[own->slot], floor(most / own->factor));
    } else if (own->factor < 0) {
        system->low[own->slot] = fmax(system->low[own->slot], ceil(most / own->factor));
    }
}

static int64_t clamped(double end) {
    return (int64_t)fmin(fmax(end, INT32_MIN), INT32_MAX);
}

SlotRanges inequalities_ranges(Arena *arena, Symbols *symbols, const Conjunction *conjunction,
                               const Symbol *bindings) {
    const uint32_t slot_count = VEC_LAST(&conjunction->slots) + 1;
    System system = {.arena = arena_new(arena), .symbols = symbols, .bindings = bindings};
    system.low = ARENA_ARRAY(system.arena, double, slot_count);
    system.high = ARENA_ARRAY(system.arena, double, slot_count);
    for (Slot each = 0; each < slot_count; each++) {
        system.low[each] = -INFINITY;
        system.high[each] = INFINITY;
    }
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        add_conjunct(&system, conjunct);
    }
    /* Each round that matters makes one more end of a range finite. */
    for (uint32_t round = 0; round < 2 * conjunction->slots.count; round++) {
        VEC_EACH (const Inequality, sum, &system.inequalities) {
            VEC_EACH (const Addend, own, &sum->addends) {
                narrow(&system, sum, own);
            }
        }
    }
    SlotRanges ranges = {0};
    VEC_EACH (const Slot, slot, &conjunction->slots) {
        const double low = system.low[*slot], high = system.high[*slot];
        if (low > -INFINITY && high < INFINITY) {
            VEC_PUSH(arena, &ranges, (SlotRange){*slot, clamped(low), clamped(high)});
        }
    }
    arena_free(system.arena);
    return ranges;
}

bool inequalities_bound(Arena *arena, Symbols *symbols, const Conjunction *conjunction,
                        const Symbol *bindings, Slot slot, SlotRange *range) {
    Arena *scratch = arena_new(arena);
    const SlotRanges ranges = inequalities_ranges(scratch, symbols, conjunction, bindings);
    bool is_bounded = false;
    VEC_EACH (const SlotRange, each, &ranges) {
        if (each->slot == slot) {
            *range = *each;
            is_bounded = true;
        }
    }
    arena_free(scratch);
    return is_bounded;
}
