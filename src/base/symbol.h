/* clingo's ground terms, interned: two symbols are equal exactly when their ids are. */
#ifndef BASE_SYMBOL_H
#define BASE_SYMBOL_H

#include "base/table.h"
#include "base/text.h"

/* Odd ids hold a 31-bit number directly. Even ids are twice an index into the store. */
typedef uint32_t Symbol;

/* The name of a function or a variable: a string symbol. */
typedef Symbol Name;

typedef VEC(Symbol) SymbolVec;

enum {
    NO_SYMBOL = 0, /* also the value of an undefined operation */
    SYMBOL_INFIMUM = 2,
    SYMBOL_SUPREMUM = 4,
    NAME_OF_TUPLES = 6, /* the empty string */
};

/* Readers refuse deeper terms, so code may recurse on the depth of a term. */
enum { DEEPEST_TERM = 1000 };

/* A constant is a function with no arguments; a tuple is a function with the empty name. */
typedef enum { KIND_INFIMUM, KIND_NUMBER, KIND_STRING, KIND_FUNCTION, KIND_SUPREMUM } SymbolKind;

/* A predicate, or the outermost function of a term: `-flies/1`. */
typedef struct {
    Name name;
    uint32_t arity;
    bool negative;
} Signature;

typedef struct {
    const void *contents; /* arguments or bytes, which never move */
    uint32_t word;        /* a function's name, a string's length, or a wide number */
    uint32_t arity : 28, kind : 3, negative : 1;
} SymbolEntry;

/* Its fields are private, and in view only so that the accessors can be inlined. */
typedef struct {
    Arena *arena;
    VEC(SymbolEntry) entries;
    Table table;
} Symbols;

Symbols *symbols_new(Arena *arena);

/* A copy that grows on its own, perhaps on another thread. It borrows from `symbols`, each of which
 * keeps its meaning. */
Symbols *symbols_branch(Arena *arena, const Symbols *symbols);

Symbol symbol_wide_number(Symbols *symbols, int32_t number);
Symbol symbol_string(Symbols *symbols, Slice bytes);
Symbol symbol_function(Symbols *symbols, Signature signature, const Symbol *arguments);
Symbol symbol_constant(Symbols *symbols, const char *name);
Symbol symbol_tuple(Symbols *symbols, const Symbol *items, uint32_t count);

/* The function if it has been interned, else NO_SYMBOL. */
Symbol symbol_find_function(const Symbols *symbols, Signature signature, const Symbol *arguments);

static inline bool symbol_is_direct(Symbol symbol) {
    return (symbol & 1U) != 0;
}

static inline Symbol symbol_number(Symbols *symbols, int32_t number) {
    const bool fits = number >= -(1 << 30) && number < (1 << 30);
    return fits ? (uint32_t)number * 2U | 1U : symbol_wide_number(symbols, number);
}

/* A dense index below symbols_count, for side tables. Not for numbers. */
static inline uint32_t symbol_index(Symbol symbol) {
    return symbol >> 1;
}

static inline uint32_t symbols_count(const Symbols *symbols) {
    return symbols->entries.count;
}

static inline const SymbolEntry *symbol_entry(const Symbols *symbols, Symbol symbol) {
    return &symbols->entries.items[symbol_index(symbol)];
}

static inline SymbolKind symbol_kind(const Symbols *symbols, Symbol symbol) {
    return symbol_is_direct(symbol) ? KIND_NUMBER : (SymbolKind)symbol_entry(symbols, symbol)->kind;
}

static inline int32_t symbol_number_value(const Symbols *symbols, Symbol number) {
    return symbol_is_direct(number) ? (int32_t)number >> 1
                                    : (int32_t)symbol_entry(symbols, number)->word;
}

/* The bytes of a string or a name, without quotes or escapes. They are also terminated. */
static inline Slice symbol_text(const Symbols *symbols, Symbol string) {
    const SymbolEntry *entry = symbol_entry(symbols, string);
    return (Slice){.bytes = entry->contents, .length = entry->word};
}

static inline Signature symbol_signature(const Symbols *symbols, Symbol function) {
    const SymbolEntry *entry = symbol_entry(symbols, function);
    return (Signature){.name = entry->word, .arity = entry->arity, .negative = entry->negative};
}

static inline const Symbol *symbol_arguments(const Symbols *symbols, Symbol function) {
    return symbol_entry(symbols, function)->contents;
}

static inline bool signature_equal(Signature left, Signature right) {
    return left.name == right.name && left.arity == right.arity && left.negative == right.negative;
}

/* These two take a symbol of any kind. Only a function has arguments. */
static inline uint32_t symbol_arity(const Symbols *symbols, Symbol symbol) {
    return symbol_is_direct(symbol) ? 0 : symbol_entry(symbols, symbol)->arity;
}

static inline bool symbol_is_of(const Symbols *symbols, Symbol symbol, Signature signature) {
    return symbol_kind(symbols, symbol) == KIND_FUNCTION &&
           signature_equal(symbol_signature(symbols, symbol), signature);
}

static inline uint32_t signature_hash(Signature signature) {
    return hash_mix(signature.name, signature.arity << 1 | signature.negative);
}

#endif
