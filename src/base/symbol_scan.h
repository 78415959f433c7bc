/* Reading symbols as clingo prints them: the inverse of symbol_write, fast enough for models of
 * millions of atoms. */
#ifndef BASE_SYMBOL_SCAN_H
#define BASE_SYMBOL_SCAN_H

#include "base/symbol.h"

typedef enum { SCAN_OK, SCAN_MALFORMED, SCAN_TOO_DEEP } ScanResult;

typedef struct SymbolScanner SymbolScanner;

SymbolScanner *symbol_scanner_new(Arena *arena, Symbols *symbols);

/* Takes one symbol off the front of `rest`. White space may surround its arguments. On failure,
 * `rest` starts at the fault. */
ScanResult symbol_scan(SymbolScanner *scanner, Slice *rest, Symbol *symbol);

/* The symbol that is the whole of `text`, or NO_SYMBOL. */
Symbol symbol_scan_whole(SymbolScanner *scanner, Slice text);

/* A function with a name: what can be true or false. */
static inline bool symbol_is_atom(const Symbols *symbols, Symbol symbol) {
    return symbol_kind(symbols, symbol) == KIND_FUNCTION &&
           symbol_signature(symbols, symbol).name != NAME_OF_TUPLES;
}

#endif
