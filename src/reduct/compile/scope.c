#include "reduct/compile/scope.h"

bool odometer_advance(Odometer *odometer) {
    odometer->next = 0;
    for (; odometer->digits.count > 0; odometer->digits.count--) {
        Digit *last = &VEC_LAST(&odometer->digits);
        if (++last->choice < last->alternatives) {
            return true;
        }
    }
    return false;
}

Scope scope_nested(const Scope *outer, Odometer *odometer) {
    return (Scope){.compiler = outer->compiler,
                   .clause = outer->clause,
                   .odometer = odometer,
                   .conjunction = ARENA_NEW(outer->compiler->arena, Conjunction),
                   .is_nested = outer->conjunction != NULL};
}

Conjunction *scope_close(Scope *scope) {
    IdVec *slots = &scope->conjunction->slots;
    slots->count = ids_sort_unique(slots->items, slots->count);
    return scope->conjunction;
}

uint32_t scope_choose(Scope *scope, uint32_t count) {
    Odometer *odometer = scope->odometer;
    if (odometer->next >= odometer->digits.count) {
        VEC_PUSH(scope->compiler->arena, &odometer->digits, (Digit){.alternatives = count});
    }
    return odometer->digits.items[odometer->next++].choice;
}

Slot scope_new_slot(Scope *scope, Name name) {
    const Slot slot = scope->clause->slot_names.count;
    VEC_PUSH(scope->compiler->arena, &scope->clause->slot_names, name);
    scope_mention(scope, slot);
    return slot;
}

void scope_mention(Scope *scope, Slot slot) {
    VEC_PUSH(scope->compiler->arena, &scope->conjunction->slots, slot);
}

void scope_add(Scope *scope, Conjunct conjunct) {
    VEC_PUSH(scope->compiler->arena, &scope->conjunction->conjuncts, conjunct);
}

const Expr *scope_fill_wildcards(const Scope *scope, const Expr *expr) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = scope->compiler->program->symbols;
    if (expr->kind == EXPR_WILDCARD) {
        return expr_symbol(arena, symbol_constant(symbols, "_any"));
    }
    if (expr->kind != EXPR_FUNCTION) {
        return expr;
    }
    const Expr **arguments = ARENA_ARRAY(arena, const Expr *, expr->argument_count);
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        arguments[i] = scope_fill_wildcards(scope, expr->arguments[i]);
    }
    return expr_function(arena, symbols, expr->signature, arguments);
}
