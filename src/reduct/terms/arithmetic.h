/* Operations on symbols, exactly as clingo performs them. */
#ifndef REDUCT_TERMS_ARITHMETIC_H
#define REDUCT_TERMS_ARITHMETIC_H

#include "syntax/ast.h"

/* clingo's integers have 32 bits, and wrap around. */
static inline int32_t wrap_integer(int64_t number) {
    return (int32_t)(uint32_t)number;
}

/* False for NO_SYMBOL too. */
static inline bool symbol_as_number(const Symbols *symbols, Symbol symbol, int32_t *number) {
    if (symbol_kind(symbols, symbol) != KIND_NUMBER) {
        return false;
    }
    *number = symbol_number_value(symbols, symbol);
    return true;
}

/* Both give NO_SYMBOL where the operation is undefined, or an operand is. */
Symbol apply_unary(Symbols *symbols, Operator operation, Symbol operand);
Symbol apply_binary(Symbols *symbols, Operator operation, Symbol left, Symbol right);

/* Whether two things stand in `relation`, given the sign of their comparison. */
bool relation_admits(Relation relation, int order);

/* False if either side is undefined. */
bool relation_holds(const Symbols *symbols, Symbol left, Relation relation, Symbol right);

/* `<` for `>=` */
Relation relation_negated(Relation relation);

#endif
