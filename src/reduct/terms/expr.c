#include "reduct/terms/expr.h"

#include "reduct/terms/arithmetic.h"

enum { ARGUMENTS_ON_STACK = 16 };

static const Expr *keep(Arena *arena, Expr expr) {
    return ARENA_COPY(arena, &expr, 1);
}

const Expr *expr_symbol(Arena *arena, Symbol symbol) {
    return keep(arena, (Expr){.kind = EXPR_SYMBOL, .symbol = symbol});
}

const Expr *expr_variable(Arena *arena, Slot slot) {
    return keep(arena, (Expr){.kind = EXPR_VARIABLE, .slot = slot, .factor = 1});
}

const Expr *expr_wildcard(void) {
    static const Expr WILDCARD = {.kind = EXPR_WILDCARD};
    return &WILDCARD;
}

/* Keeps a function or an operation, or its value if its arguments are symbols. */
static const Expr *fold(Arena *arena, Symbols *symbols, Expr expr) {
    for (uint32_t i = 0; i < expr.argument_count; i++) {
        if (expr.arguments[i]->kind != EXPR_SYMBOL) {
            expr.arguments = ARENA_COPY(arena, expr.arguments, expr.argument_count);
            return keep(arena, expr);
        }
    }
    const Symbol no_bindings = NO_SYMBOL;
    return expr_symbol(arena, expr_evaluate(symbols, &expr, &no_bindings));
}

const Expr *expr_function(Arena *arena, Symbols *symbols, Signature signature,
                          const Expr *const *arguments) {
    return fold(arena, symbols,
                (Expr){EXPR_FUNCTION, signature.arity, arguments, .signature = signature});
}

/* factor * linear + offset */
static Expr scaled(Expr linear, int64_t factor, int64_t offset) {
    return (Expr){.kind = EXPR_LINEAR,
                  .slot = linear.slot,
                  .factor = wrap_integer(factor * linear.factor),
                  .offset = wrap_integer(factor * linear.offset + offset)};
}

const Expr *expr_unary(Arena *arena, Symbols *symbols, Operator operation, const Expr *operand) {
    if (operation == OPERATOR_MINUS && operand->kind == EXPR_LINEAR) {
        return keep(arena, scaled(*operand, -1, 0));
    }
    if (operation == OPERATOR_MINUS && operand->kind == EXPR_FUNCTION) {
        Expr negated = *operand;
        negated.signature.negative = !negated.signature.negative;
        return keep(arena, negated);
    }
    return fold(arena, symbols, (Expr){EXPR_OPERATION, 1, &operand, .operation = operation});
}

static bool as_linear(const Expr *expr, Expr *linear) {
    if (expr->kind == EXPR_OPERATION && expr->operation == OPERATOR_MINUS &&
        as_linear(expr->arguments[0], linear)) {
        *linear = scaled(*linear, -1, 0);
        return true;
    }
    *linear = *expr;
    return expr->kind == EXPR_VARIABLE || expr->kind == EXPR_LINEAR;
}

static bool is_zero(const Symbols *symbols, const Expr *expr) {
    int32_t number = 0;
    return expr->kind == EXPR_SYMBOL && symbol_as_number(symbols, expr->symbol, &number) &&
           number == 0;
}

const Expr *expr_binary(Arena *arena, Symbols *symbols, Operator operation, const Expr *left,
                        const Expr *right) {
    const bool number_first = left->kind == EXPR_SYMBOL;
    const Expr *constant = number_first ? left : right;
    Expr linear;
    int32_t number;
    if (constant->kind == EXPR_SYMBOL && symbol_as_number(symbols, constant->symbol, &number) &&
        as_linear(number_first ? right : left, &linear)) {
        if (operation == OPERATOR_ADD) {
            return keep(arena, scaled(linear, 1, number));
        }
        if (operation == OPERATOR_SUBTRACT) {
            return keep(arena, number_first ? scaled(linear, -1, number)
                                            : scaled(linear, 1, -(int64_t)number));
        }
        if (operation == OPERATOR_MULTIPLY && number != 0) {
            return keep(arena, scaled(linear, number, 0));
        }
    }
    const Expr *const operands[] = {left, right};
    const Expr whole = {EXPR_OPERATION, 2, ARENA_COPY(arena, operands, 2), .operation = operation};
    /* clingo leaves `0*7` as it is, so `X+0*7` is not linear. */
    return operation == OPERATOR_MULTIPLY && (is_zero(symbols, left) || is_zero(symbols, right))
               ? keep(arena, whole)
               : fold(arena, symbols, whole);
}

bool expr_signature(const Symbols *symbols, const Expr *atom, Signature *signature) {
    if (atom->kind == EXPR_SYMBOL && symbol_kind(symbols, atom->symbol) == KIND_FUNCTION) {
        *signature = symbol_signature(symbols, atom->symbol);
        return true;
    }
    *signature = atom->kind == EXPR_FUNCTION ? atom->signature : (Signature){0};
    return atom->kind == EXPR_FUNCTION;
}

bool expr_is_bound(const Expr *expr, const Symbol *bindings) {
    if (expr->kind == EXPR_VARIABLE || expr->kind == EXPR_LINEAR) {
        return bindings[expr->slot] != NO_SYMBOL;
    }
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        if (!expr_is_bound(expr->arguments[i], bindings)) {
            return false;
        }
    }
    return true;
}

bool expr_mentions(const Expr *expr, Slot slot) {
    if (expr == NULL || expr->kind == EXPR_VARIABLE || expr->kind == EXPR_LINEAR) {
        return expr != NULL && expr->slot == slot;
    }
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        if (expr_mentions(expr->arguments[i], slot)) {
            return true;
        }
    }
    return false;
}

bool expr_has_wildcard(const Expr *expr) {
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        if (expr_has_wildcard(expr->arguments[i])) {
            return true;
        }
    }
    return expr->kind == EXPR_WILDCARD;
}

static Symbol evaluate_function(Symbols *symbols, const Expr *expr, const Symbol *bindings,
                                bool intern) {
    const uint32_t count = expr->argument_count;
    Symbol few[ARGUMENTS_ON_STACK];
    Arena *scratch = count > ARGUMENTS_ON_STACK ? arena_new(symbols->arena) : NULL;
    Symbol *values = scratch != NULL ? ARENA_ARRAY(scratch, Symbol, count) : few;
    uint32_t known = 0;
    for (; known < count; known++) {
        const Expr *argument = expr->arguments[known];
        values[known] = argument->kind == EXPR_VARIABLE
                            ? bindings[argument->slot]
                            : expr_evaluate(symbols, argument, bindings);
        if (values[known] == NO_SYMBOL) {
            break;
        }
    }
    Symbol function = NO_SYMBOL;
    if (known == count) {
        function = intern ? symbol_function(symbols, expr->signature, values)
                          : symbol_find_function(symbols, expr->signature, values);
    }
    if (scratch != NULL) {
        arena_free(scratch);
    }
    return function;
}

static Symbol evaluate_linear(Symbols *symbols, const Expr *expr, Symbol variable) {
    int32_t number;
    return symbol_as_number(symbols, variable, &number)
               ? symbol_number(symbols, wrap_integer((int64_t)expr->factor * number + expr->offset))
               : NO_SYMBOL;
}

static Symbol evaluate_operation(Symbols *symbols, const Expr *expr, const Symbol *bindings) {
    const Symbol first = expr_evaluate(symbols, expr->arguments[0], bindings);
    if (expr->argument_count == 1) {
        return apply_unary(symbols, expr->operation, first);
    }
    const Symbol second = expr_evaluate(symbols, expr->arguments[1], bindings);
    return apply_binary(symbols, expr->operation, first, second);
}

Symbol expr_evaluate(Symbols *symbols, const Expr *expr, const Symbol *bindings) {
    switch (expr->kind) {
    case EXPR_SYMBOL:
        return expr->symbol;
    case EXPR_VARIABLE:
        return bindings[expr->slot];
    case EXPR_FUNCTION:
        return evaluate_function(symbols, expr, bindings, true);
    case EXPR_LINEAR:
        return evaluate_linear(symbols, expr, bindings[expr->slot]);
    case EXPR_OPERATION:
        return evaluate_operation(symbols, expr, bindings);
    default:
        return NO_SYMBOL;
    }
}

Symbol expr_find(Symbols *symbols, const Expr *expr, const Symbol *bindings) {
    return expr->kind == EXPR_FUNCTION ? evaluate_function(symbols, expr, bindings, false)
                                       : expr_evaluate(symbols, expr, bindings);
}

bool expr_is_defined(Symbols *symbols, const Expr *expr, const Symbol *bindings) {
    if (expr->kind != EXPR_FUNCTION) {
        return expr->kind == EXPR_WILDCARD || expr_evaluate(symbols, expr, bindings) != NO_SYMBOL;
    }
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        if (!expr_is_defined(symbols, expr->arguments[i], bindings)) {
            return false;
        }
    }
    return true;
}

static bool is_never_number(const Symbols *symbols, const Expr *expr) {
    return expr->kind == EXPR_FUNCTION ||
           (expr->kind == EXPR_SYMBOL && symbol_kind(symbols, expr->symbol) != KIND_NUMBER);
}

bool expr_is_never_defined(const Symbols *symbols, const Expr *expr) {
    if (expr == NULL || expr->kind == EXPR_SYMBOL) {
        return expr != NULL && expr->symbol == NO_SYMBOL;
    }
    const bool is_operation = expr->kind == EXPR_OPERATION;
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        if (expr_is_never_defined(symbols, expr->arguments[i]) ||
            (is_operation && is_never_number(symbols, expr->arguments[i]))) {
            return true;
        }
    }
    return is_operation &&
           (expr->operation == OPERATOR_DIVIDE || expr->operation == OPERATOR_MODULO) &&
           is_zero(symbols, expr->arguments[1]);
}
