#include "base/symbol_order.h"

#include "base/sort.h"

typedef enum {
    RANK_INFIMUM,
    RANK_NUMBER,
    RANK_CONSTANT,
    RANK_STRING,
    RANK_FUNCTION,
    RANK_SUPREMUM
} KindRank;

static KindRank rank_of(const Symbols *symbols, Symbol symbol) {
    static const KindRank RANKS[] = {
        [KIND_INFIMUM] = RANK_INFIMUM,   [KIND_NUMBER] = RANK_NUMBER,
        [KIND_STRING] = RANK_STRING,     [KIND_FUNCTION] = RANK_FUNCTION,
        [KIND_SUPREMUM] = RANK_SUPREMUM,
    };
    const SymbolKind kind = symbol_kind(symbols, symbol);
    const bool constant = kind == KIND_FUNCTION && symbol_signature(symbols, symbol).arity == 0;
    return constant ? RANK_CONSTANT : RANKS[kind];
}

static int compare_strings(const Symbols *symbols, Symbol left, Symbol right) {
    return slice_compare(symbol_text(symbols, left), symbol_text(symbols, right));
}

static int compare_functions(const Symbols *symbols, Symbol left, Symbol right) {
    const Signature first = symbol_signature(symbols, left);
    const Signature second = symbol_signature(symbols, right);
    if (first.negative != second.negative) {
        return COMPARE(first.negative, second.negative);
    }
    if (first.arity != second.arity) {
        return COMPARE(first.arity, second.arity);
    }
    if (first.name != second.name) {
        return compare_strings(symbols, first.name, second.name);
    }
    const Symbol *left_arguments = symbol_arguments(symbols, left);
    const Symbol *right_arguments = symbol_arguments(symbols, right);
    int order = 0;
    for (uint32_t i = 0; order == 0 && i < first.arity; i++) {
        order = symbol_compare(symbols, left_arguments[i], right_arguments[i]);
    }
    return order;
}

int symbol_compare(const Symbols *symbols, Symbol left, Symbol right) {
    if (left == right) {
        return 0;
    }
    const KindRank left_rank = rank_of(symbols, left);
    const KindRank right_rank = rank_of(symbols, right);
    if (left_rank != right_rank) {
        return COMPARE(left_rank, right_rank);
    }
    switch (left_rank) {
    case RANK_NUMBER:
        return COMPARE(symbol_number_value(symbols, left), symbol_number_value(symbols, right));
    case RANK_STRING:
        return compare_strings(symbols, left, right);
    default:
        return compare_functions(symbols, left, right);
    }
}

int symbol_compare_by_name(const Symbols *symbols, Symbol left, Symbol right) {
    if (symbol_kind(symbols, left) == KIND_FUNCTION &&
        symbol_kind(symbols, right) == KIND_FUNCTION) {
        const Name first = symbol_signature(symbols, left).name;
        const Name second = symbol_signature(symbols, right).name;
        return first == second ? compare_functions(symbols, left, right)
                               : compare_strings(symbols, first, second);
    }
    const int order = COMPARE(symbol_kind(symbols, left), symbol_kind(symbols, right));
    return order != 0 ? order : symbol_compare(symbols, left, right);
}

static int compare_by_name(const void *symbols, Symbol left, Symbol right) {
    return symbol_compare_by_name(symbols, left, right);
}

void symbols_sort_by_name(const Symbols *symbols, Symbol *items, uint32_t count) {
    ids_sort_by(symbols->arena, items, count, compare_by_name, symbols);
}
