/* clingo's total order of symbols. */
#ifndef BASE_SYMBOL_ORDER_H
#define BASE_SYMBOL_ORDER_H

#include "base/symbol.h"

/* #inf < numbers < constants < negated constants < strings < functions < #sup. Functions are
 * ordered by sign, then arity, then name, then arguments. */
int symbol_compare(const Symbols *symbols, Symbol left, Symbol right);

/* The order for a reader: by name, then as symbol_compare has it. */
int symbol_compare_by_name(const Symbols *symbols, Symbol left, Symbol right);
void symbols_sort_by_name(const Symbols *symbols, Symbol *items, uint32_t count);

#endif
