#include "reduct/terms/arithmetic.h"

#include "base/symbol_order.h"

Symbol apply_unary(Symbols *symbols, Operator operation, Symbol operand) {
    if (operation == OPERATOR_MINUS && symbol_kind(symbols, operand) == KIND_FUNCTION) {
        Signature signature = symbol_signature(symbols, operand);
        signature.negative = !signature.negative;
        return symbol_function(symbols, signature, symbol_arguments(symbols, operand));
    }
    int32_t number;
    if (!symbol_as_number(symbols, operand, &number)) {
        return NO_SYMBOL;
    }
    if (operation == OPERATOR_COMPLEMENT) {
        return symbol_number(symbols, ~number);
    }
    const bool negate = operation == OPERATOR_MINUS || number < 0;
    return symbol_number(symbols, negate ? wrap_integer(-(int64_t)number) : number);
}

/* A negative exponent gives 0, even for the bases 1 and -1. */
static int64_t power(int32_t base, int32_t exponent) {
    uint32_t result = exponent >= 0;
    for (uint32_t square = (uint32_t)base; exponent > 0; exponent /= 2, square *= square) {
        result *= exponent % 2 == 1 ? square : 1;
    }
    return result;
}

static bool is_defined(Operator operation, int32_t left, int32_t right) {
    if (operation == OPERATOR_DIVIDE || operation == OPERATOR_MODULO) {
        return right != 0;
    }
    return operation != OPERATOR_POWER || left != 0 || right >= 0;
}

static int64_t compute(Operator operation, int32_t left, int32_t right) {
    switch (operation) {
    case OPERATOR_ADD:
        return (int64_t)left + right;
    case OPERATOR_SUBTRACT:
        return (int64_t)left - right;
    case OPERATOR_MULTIPLY:
        return (int64_t)left * right;
    case OPERATOR_DIVIDE:
        return (int64_t)left / right;
    case OPERATOR_MODULO:
        return (int64_t)left % right;
    case OPERATOR_POWER:
        return power(left, right);
    case OPERATOR_AND:
        return left & right;
    case OPERATOR_OR:
        return left | right;
    default:
        return left ^ right;
    }
}

Symbol apply_binary(Symbols *symbols, Operator operation, Symbol left, Symbol right) {
    int32_t x;
    int32_t y;
    if (!symbol_as_number(symbols, left, &x) || !symbol_as_number(symbols, right, &y) ||
        !is_defined(operation, x, y)) {
        return NO_SYMBOL;
    }
    return symbol_number(symbols, wrap_integer(compute(operation, x, y)));
}

bool relation_admits(Relation relation, int order) {
    switch (relation) {
    case RELATION_EQUAL:
        return order == 0;
    case RELATION_NOT_EQUAL:
        return order != 0;
    case RELATION_LESS:
        return order < 0;
    case RELATION_LESS_EQUAL:
        return order <= 0;
    case RELATION_GREATER:
        return order > 0;
    default:
        return order >= 0;
    }
}

bool relation_holds(const Symbols *symbols, Symbol left, Relation relation, Symbol right) {
    return left != NO_SYMBOL && right != NO_SYMBOL &&
           relation_admits(relation, symbol_compare(symbols, left, right));
}

Relation relation_negated(Relation relation) {
    static const Relation NEGATED[] = {
        [RELATION_EQUAL] = RELATION_NOT_EQUAL,    [RELATION_NOT_EQUAL] = RELATION_EQUAL,
        [RELATION_LESS] = RELATION_GREATER_EQUAL, [RELATION_LESS_EQUAL] = RELATION_GREATER,
        [RELATION_GREATER] = RELATION_LESS_EQUAL, [RELATION_GREATER_EQUAL] = RELATION_LESS,
    };
    return NEGATED[relation];
}
