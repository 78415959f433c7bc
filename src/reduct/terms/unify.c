#include "reduct/terms/unify.h"

#include "reduct/terms/arithmetic.h"

static bool linear_is_solvable(const Expr *linear, Solving solving) {
    return linear->factor == 1 || linear->factor == -1 ||
           (solving == SOLVE_LINEAR && linear->factor != 0);
}

/* The operand that an unbound operation can be solved for, or NULL. */
static const Expr *unknown_operand(const Expr *operation, const Symbol *bindings) {
    if (operation->operation == OPERATOR_MINUS) {
        return operation->arguments[0];
    }
    if (operation->operation != OPERATOR_ADD && operation->operation != OPERATOR_SUBTRACT) {
        return NULL;
    }
    if (expr_is_bound(operation->arguments[0], bindings)) {
        return operation->arguments[1];
    }
    return expr_is_bound(operation->arguments[1], bindings) ? operation->arguments[0] : NULL;
}

static Symbol solve_linear(Symbols *symbols, const Expr *linear, Symbol value) {
    int32_t number;
    if (!symbol_as_number(symbols, value, &number)) {
        return NO_SYMBOL;
    }
    const int64_t multiple = wrap_integer((int64_t)number - linear->offset);
    return multiple % linear->factor == 0
               ? symbol_number(symbols, wrap_integer(multiple / linear->factor))
               : NO_SYMBOL;
}

static Symbol solve_operation(Symbols *symbols, const Expr *operation, const Expr *unknown,
                              Symbol value, const Symbol *bindings) {
    if (operation->operation == OPERATOR_MINUS) {
        return apply_unary(symbols, OPERATOR_MINUS, value);
    }
    const bool unknown_first = unknown == operation->arguments[0];
    const Symbol known = expr_evaluate(symbols, operation->arguments[unknown_first], bindings);
    if (operation->operation == OPERATOR_ADD) {
        return apply_binary(symbols, OPERATOR_SUBTRACT, value, known);
    }
    return unknown_first ? apply_binary(symbols, OPERATOR_ADD, value, known)
                         : apply_binary(symbols, OPERATOR_SUBTRACT, known, value);
}

static bool unify_arithmetic(Symbols *symbols, const Expr *pattern, Symbol value, Solving solving,
                             Symbol *bindings) {
    if (expr_is_bound(pattern, bindings)) {
        return expr_evaluate(symbols, pattern, bindings) == value;
    }
    if (pattern->kind == EXPR_LINEAR) {
        if (!linear_is_solvable(pattern, solving)) {
            return true;
        }
        bindings[pattern->slot] = solve_linear(symbols, pattern, value);
        return bindings[pattern->slot] != NO_SYMBOL;
    }
    const Expr *unknown = unknown_operand(pattern, bindings);
    return unknown == NULL ||
           unify(symbols, unknown, solve_operation(symbols, pattern, unknown, value, bindings),
                 solving, bindings);
}

static bool unify_variable(Symbol *binding, Symbol value) {
    if (*binding == NO_SYMBOL) {
        *binding = value;
    }
    return *binding == value;
}

static bool unify_function(Symbols *symbols, const Expr *pattern, Symbol value, Solving solving,
                           Symbol *bindings) {
    if (!symbol_is_of(symbols, value, pattern->signature)) {
        return false;
    }
    const Symbol *values = symbol_arguments(symbols, value);
    for (uint32_t i = 0; i < pattern->argument_count; i++) {
        const Expr *argument = pattern->arguments[i];
        if (argument->kind == EXPR_VARIABLE
                ? !unify_variable(&bindings[argument->slot], values[i])
                : !unify(symbols, argument, values[i], solving, bindings)) {
            return false;
        }
    }
    return true;
}

bool unify(Symbols *symbols, const Expr *pattern, Symbol value, Solving solving, Symbol *bindings) {
    if (value == NO_SYMBOL) {
        return false;
    }
    switch (pattern->kind) {
    case EXPR_SYMBOL:
        return pattern->symbol == value;
    case EXPR_VARIABLE:
        return unify_variable(&bindings[pattern->slot], value);
    case EXPR_WILDCARD:
        return true;
    case EXPR_FUNCTION:
        return unify_function(symbols, pattern, value, solving, bindings);
    default:
        return unify_arithmetic(symbols, pattern, value, solving, bindings);
    }
}

bool unify_dry(const Expr *pattern, Solving solving, Symbol *bindings, Arena *arena, IdVec *bound) {
    if (expr_is_bound(pattern, bindings)) {
        return true;
    }
    if (pattern->kind == EXPR_FUNCTION) {
        bool whole = true;
        for (uint32_t i = 0; i < pattern->argument_count; i++) {
            whole = unify_dry(pattern->arguments[i], solving, bindings, arena, bound) && whole;
        }
        return whole;
    }
    if (pattern->kind == EXPR_OPERATION) {
        const Expr *unknown = unknown_operand(pattern, bindings);
        return unknown != NULL && unify_dry(unknown, solving, bindings, arena, bound);
    }
    if (!linear_is_solvable(pattern, solving)) {
        return false;
    }
    bindings[pattern->slot] = SOME_NUMBER;
    VEC_PUSH(arena, bound, pattern->slot);
    return true;
}
