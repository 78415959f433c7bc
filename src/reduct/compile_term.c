#include "reduct/scope.h"

static Symbols *symbols_of(const Scope *scope) {
    return scope->compiler->program->symbols;
}

/* The value of a pool tells apart everything inside it, so nothing there is recorded. */
static void distinguish(Scope *scope, const Expr *expr) {
    if (!scope->in_pool) {
        VEC_PUSH(scope->compiler->arena, &scope->distinguishers, expr);
    }
}

static const Expr *new_variable(Scope *scope, Name name) {
    const Slot slot = scope_new_slot(scope, name);
    const Expr *variable = expr_variable(scope->compiler->arena, slot);
    VEC_PUSH(scope->compiler->arena, &scope->own_slots, slot);
    distinguish(scope, variable);
    return variable;
}

static Slot find_slot(const Scope *scope, Name name) {
    const Name *names = scope->clause->slot_names.items;
    for (Slot slot = 0; slot < scope->clause->global_count; slot++) {
        if (names[slot] == name) {
            return slot;
        }
    }
    for (; scope != NULL; scope = scope->enclosing) {
        VEC_EACH (const Slot, slot, &scope->own_slots) {
            if (names[*slot] == name) {
                return *slot;
            }
        }
    }
    return NO_ID;
}

static const Expr *use_slot(Scope *scope, Slot slot) {
    scope_mention(scope, slot);
    return expr_variable(scope->compiler->arena, slot);
}

static const Expr *compile_variable(Scope *scope, Name name) {
    const Slot slot = find_slot(scope, name);
    return slot == NO_ID ? new_variable(scope, name) : use_slot(scope, slot);
}

/* A part's parameter is written as a constant, but is a variable to us. */
static const Expr *compile_symbol(Scope *scope, Symbol symbol, bool is_atom) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = symbols_of(scope);
    if (scope->parameter == NO_SYMBOL || symbol_kind(symbols, symbol) != KIND_FUNCTION) {
        return expr_symbol(arena, symbol);
    }
    const Signature signature = symbol_signature(symbols, symbol);
    if (!is_atom && signature.arity == 0 && signature.name == scope->parameter) {
        const Expr *step = use_slot(scope, scope->clause->step_slot);
        return signature.negative ? expr_unary(arena, symbols, OPERATOR_MINUS, step) : step;
    }
    const Expr **arguments = ARENA_ARRAY(arena, const Expr *, signature.arity);
    for (uint32_t i = 0; i < signature.arity; i++) {
        arguments[i] = compile_symbol(scope, symbol_arguments(symbols, symbol)[i], false);
    }
    return expr_function(arena, symbols, signature, arguments);
}

static const Expr *compile_function(Scope *scope, const Term *term) {
    Arena *arena = scope->compiler->arena;
    const Expr **arguments = ARENA_ARRAY(arena, const Expr *, term->argument_count);
    for (uint32_t i = 0; i < term->argument_count; i++) {
        arguments[i] = compile_term(scope, term->arguments[i]);
    }
    const Signature signature = {.name = term->symbol, .arity = term->argument_count};
    return expr_function(arena, symbols_of(scope), signature, arguments);
}

static const Expr *compile_interval(Scope *scope, const Term *term) {
    const Expr *low = compile_term(scope, term->arguments[0]);
    const Expr *high = compile_term(scope, term->arguments[1]);
    const Expr *variable = new_variable(scope, NO_SYMBOL);
    scope_add(scope, (Conjunct){CONJUNCT_INTERVAL, .slot = variable->slot, low, high});
    return variable;
}

/* `1` for `p(1)`, and `(1,2)` for `p(1,2)`. */
static const Expr *arguments_of(const Scope *scope, const Expr *function) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = symbols_of(scope);
    Signature signature;
    if (!expr_signature(symbols, function, &signature)) {
        return function;
    }
    const Signature tuple = {.name = NAME_OF_TUPLES, .arity = signature.arity};
    if (function->kind == EXPR_FUNCTION) {
        return tuple.arity == 1 ? function->arguments[0]
                                : expr_function(arena, symbols, tuple, function->arguments);
    }
    const Symbol *values = symbol_arguments(symbols, function->symbol);
    return expr_symbol(arena,
                       tuple.arity == 1 ? values[0] : symbol_function(symbols, tuple, values));
}

static const Expr *compile(Scope *scope, const Term *term, bool is_atom);

static const Expr *compile_pool(Scope *scope, const Term *pool, bool is_atom) {
    const uint32_t choice = scope_choose(scope, pool->argument_count);
    const bool was_in_pool = scope->in_pool;
    scope->has_pool = true;
    scope->in_pool = true;
    const Expr *chosen = compile(scope, pool->arguments[choice], is_atom);
    scope->in_pool = was_in_pool;
    if (expr_has_wildcard(chosen)) {
        const Symbol position = symbol_number(symbols_of(scope), (int32_t)choice + 1);
        distinguish(scope, expr_symbol(scope->compiler->arena, position));
    } else {
        distinguish(scope, pool->kind == TERM_POOL ? chosen : arguments_of(scope, chosen));
    }
    return chosen;
}

static const Expr *compile_operation(Scope *scope, const Term *term, bool is_atom) {
    Arena *arena = scope->compiler->arena;
    const Expr *first = compile(scope, term->arguments[0], is_atom);
    if (term->argument_count == 1) {
        return expr_unary(arena, symbols_of(scope), term->operation, first);
    }
    const Expr *second = compile_term(scope, term->arguments[1]);
    return expr_binary(arena, symbols_of(scope), term->operation, first, second);
}

static const Expr *compile(Scope *scope, const Term *term, bool is_atom) {
    Constants *constants = scope->compiler->constants;
    switch (term->kind) {
    case TERM_SYMBOL:
        return compile_symbol(scope,
                              is_atom ? constants_in_arguments(constants, term->symbol)
                                      : constants_in_term(constants, term->symbol),
                              is_atom);
    case TERM_VARIABLE:
        return compile_variable(scope, term->symbol);
    case TERM_ANONYMOUS:
        return scope->under_not ? expr_wildcard() : new_variable(scope, NO_SYMBOL);
    case TERM_FUNCTION:
        return compile_function(scope, term);
    case TERM_OPERATION:
        return compile_operation(scope, term, is_atom);
    case TERM_INTERVAL:
        return compile_interval(scope, term);
    default:
        return compile_pool(scope, term, is_atom);
    }
}

const Expr *compile_term(Scope *scope, const Term *term) {
    return compile(scope, term, false);
}

const Expr *compile_atom(Scope *scope, const Term *atom) {
    return compile(scope, atom, true);
}
