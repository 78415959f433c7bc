#include "reduct/compile/scope.h"

static Symbols *symbols_of(const Scope *scope) {
    return scope->compiler->program->symbols;
}

/* For a term that is not the operand of more arithmetic. */
static const Expr *settled(const Scope *scope, const Expr *expr) {
    const bool is_identity = expr->kind == EXPR_LINEAR && expr->factor == 1 && expr->offset == 0;
    return is_identity && program_release(scope->compiler->program) < RELEASE_WITH_STRICT_SUMS
               ? expr_variable(scope->compiler->arena, expr->slot)
               : expr;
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

/* Returns whether the slot was among the unrecorded ones. */
static bool take_unrecorded(Scope *scope, Slot slot) {
    VEC_EACH (Slot, each, &scope->unrecorded) {
        if (*each == slot) {
            *each = VEC_POP(&scope->unrecorded);
            return true;
        }
    }
    return false;
}

/* A local variable is recorded where it first occurs outside a pool, which is the same place
 * whichever alternatives are taken. */
static const Expr *compile_variable(Scope *scope, Name name) {
    const Slot slot = find_slot(scope, name);
    const Expr *variable = slot == NO_ID ? new_variable(scope, name) : use_slot(scope, slot);
    if (slot == NO_ID && scope->in_pool) {
        VEC_PUSH(scope->compiler->arena, &scope->unrecorded, variable->slot);
    } else if (!scope->in_pool && take_unrecorded(scope, slot)) {
        distinguish(scope, variable);
    }
    return variable;
}

static const Expr *compile(Scope *scope, const Term *term, bool is_atom);

/* NULL unless the constant is a part's parameter, which is a variable to us, or needs a call. */
static const Expr *compile_open_constant(Scope *scope, Name name) {
    const Term *definition = constants_calling(scope->compiler->constants, name);
    const Slot parameter = clause_parameter(scope->clause, name);
    return definition != NULL   ? compile(scope, definition, false)
           : parameter != NO_ID ? use_slot(scope, parameter)
                                : NULL;
}

static const Expr *compile_symbol(Scope *scope, Symbol symbol, bool is_atom) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = symbols_of(scope);
    if ((scope->clause->parameter_count == 0 && !constants_may_call(scope->compiler->constants)) ||
        symbol == NO_SYMBOL || symbol_kind(symbols, symbol) != KIND_FUNCTION) {
        return expr_symbol(arena, symbol);
    }
    const Signature signature = symbol_signature(symbols, symbol);
    const Expr *open =
        !is_atom && signature.arity == 0 ? compile_open_constant(scope, signature.name) : NULL;
    if (open != NULL) {
        return signature.negative ? expr_unary(arena, symbols, OPERATOR_MINUS, open) : open;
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

/* As with an interval, each of its results makes an instance. */
static const Expr *compile_call(Scope *scope, const Term *term) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = symbols_of(scope);
    SymbolVec *called =
        scope->is_nested ? &scope->clause->nested_functions : &scope->clause->functions;
    VEC_PUSH(arena, called, atom_signature(symbols, term).name);
    const Expr *call = compile_atom(scope, term->arguments[0]);
    const Expr *result = new_variable(scope, NO_SYMBOL);
    const Expr *gave = expr_function(arena, symbols, observation_signature(symbols, CALL_GAVE, 2),
                                     (const Expr *[]){call, result});
    scope_add(scope, (Conjunct){CONJUNCT_CALL, .slot = result->slot, .term = gave});
    return result;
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

static bool has_one_arity(const Scope *scope, const Term *pool) {
    for (uint32_t i = 1; pool->kind == TERM_ARGUMENT_POOL && i < pool->argument_count; i++) {
        if (atom_signature(symbols_of(scope), pool->arguments[i]).arity !=
            atom_signature(symbols_of(scope), pool).arity) {
            return false;
        }
    }
    return pool->kind == TERM_ARGUMENT_POOL;
}

static const Expr *compile_pool(Scope *scope, const Term *pool, bool is_atom) {
    const uint32_t choice = scope_choose(scope, pool->argument_count);
    VEC_PUSH(scope->compiler->arena, &scope->alternatives,
             symbol_number(symbols_of(scope), (int32_t)choice));
    const bool was_in_pool = scope->in_pool;
    scope->has_pool = true;
    scope->in_pool = true;
    const Expr *chosen = compile(scope, pool->arguments[choice], is_atom);
    scope->in_pool = was_in_pool;
    const Expr *value = scope_fill_wildcards(scope, settled(scope, chosen));
    distinguish(scope, has_one_arity(scope, pool) ? arguments_of(scope, value) : value);
    return chosen;
}

static const Expr *compile_operation(Scope *scope, const Term *term, bool is_atom) {
    Arena *arena = scope->compiler->arena;
    const Expr *first = compile(scope, term->arguments[0], is_atom);
    if (term->argument_count == 1) {
        return expr_unary(arena, symbols_of(scope), term->operation, first);
    }
    const Expr *second = compile(scope, term->arguments[1], false);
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
    case TERM_CALL:
        return compile_call(scope, term);
    default:
        return compile_pool(scope, term, is_atom);
    }
}

const Expr *compile_term(Scope *scope, const Term *term) {
    return settled(scope, compile(scope, term, false));
}

const Expr *compile_atom(Scope *scope, const Term *atom) {
    return compile(scope, atom, true);
}

static void record_arguments(Scope *scope, const Expr *expr) {
    if (expr->kind == EXPR_VARIABLE) {
        take_unrecorded(scope, expr->slot);
    }
    for (uint32_t i = 0; expr->kind == EXPR_FUNCTION && i < expr->argument_count; i++) {
        record_arguments(scope, expr->arguments[i]);
    }
}

const Expr *compile_alternative_atom(Scope *scope, const Term *atom) {
    scope->in_pool = true;
    const Expr *expr = compile_atom(scope, atom);
    scope->in_pool = false;
    scope->has_pool = true;
    distinguish(scope, expr);
    if (term_find(atom, TERM_POOLS) == NULL) {
        record_arguments(scope, expr);
    }
    return expr;
}
