/* Every string is greater than every number, so `"7" >= 18` holds. Such strings tend to come from
 * generated input. Constants are left alone, since authors use one as an infinity. */
#include "warnings/inspector.h"

#include "base/symbol_write.h"

static bool is_number(const Symbols *symbols, const Expr *expr) {
    return expr->kind == EXPR_SYMBOL && expr->symbol != NO_SYMBOL &&
           symbol_kind(symbols, expr->symbol) == KIND_NUMBER;
}

static bool is_order_test(const Conjunct *conjunct) {
    return conjunct->kind == CONJUNCT_COMPARISON && relation_is_order(conjunct->relation);
}

static bool holds_string(const Symbols *symbols, const Symbol *bindings, Slot slot) {
    return bindings[slot] != NO_SYMBOL && symbol_kind(symbols, bindings[slot]) == KIND_STRING;
}

/* One pass over the first atom that has the variable spares most joins. */
static bool may_be_string(const Inspector *inspector, const Clause *clause, Slot slot) {
    VEC_EACH (Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind != CONJUNCT_ATOM || !expr_mentions(conjunct->term, slot)) {
            continue;
        }
        Conjunction *atom = conjunction_of(inspector->arena, conjunct);
        Symbol *bindings = ARENA_ARRAY(inspector->arena, Symbol, clause->slot_names.count);
        for (Match match = match_begin(inspector->universe->matcher, atom, bindings);
             match_next(&match);) {
            if (holds_string(inspector->symbols, bindings, slot)) {
                match_stop(&match);
                return true;
            }
        }
        return false;
    }
    return false;
}

static void inspect_test(Inspector *inspector, const Clause *clause, const Conjunct *test) {
    const Symbols *symbols = inspector->symbols;
    const Expr *number = is_number(symbols, test->term) ? test->term : test->other;
    const Expr *variable = number == test->term ? test->other : test->term;
    if (!is_number(symbols, number) || variable->kind != EXPR_VARIABLE ||
        !may_be_string(inspector, clause, variable->slot)) {
        return;
    }
    Instances instances = instances_begin(inspector->universe, clause, is_order_test);
    while (instances_next(&instances)) {
        if (holds_string(symbols, instances.bindings, variable->slot)) {
            inspector_add(
                inspector,
                (Pitfall){
                    PITFALL_STRING_COMPARISON, .span = test->source->span,
                    symbol_spelling(inspector->arena, symbols, instances.bindings[variable->slot]),
                    symbol_spelling(inspector->arena, symbols, number->symbol),
                    .examples = {quote_atoms(inspector, clause->body, instances.bindings)}});
            break;
        }
    }
    instances_stop(&instances);
}

void find_string_comparisons(Inspector *inspector) {
    bool compares = false;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        compares |= each->site == SITE_COMPARISON && each->element == NULL &&
                    each->term->kind == TERM_SYMBOL;
    }
    const ClauseVec clauses =
        compares ? inspector_clauses(inspector, inspector->statement) : (ClauseVec){0};
    for (uint32_t i = 0; clauses.count > 0 && i < clauses.items[0]->body->conjuncts.count; i++) {
        const Conjunct *conjunct = &clauses.items[0]->body->conjuncts.items[i];
        if (is_order_test(conjunct) && conjunct->source != NULL) {
            inspect_test(inspector, clauses.items[0], conjunct);
        }
    }
}
