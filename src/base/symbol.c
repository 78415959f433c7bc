#include "base/symbol.h"

static Symbol add_entry(Symbols *symbols, uint32_t hash, SymbolEntry entry) {
    if (symbols->entries.count > INT32_MAX) {
        guard_escape(arena_guard(symbols->arena), BREACH_OUT_OF_MEMORY);
    }
    const Symbol symbol = symbols->entries.count << 1;
    VEC_PUSH(symbols->arena, &symbols->entries, entry);
    table_add(symbols->arena, &symbols->table, hash, symbol);
    return symbol;
}

Symbols *symbols_new(Arena *arena) {
    static const SymbolEntry FIXED[] = {
        [NO_SYMBOL / 2] = {.kind = KIND_INFIMUM},
        [SYMBOL_INFIMUM / 2] = {.kind = KIND_INFIMUM},
        [SYMBOL_SUPREMUM / 2] = {.kind = KIND_SUPREMUM},
    };
    Symbols *symbols = ARENA_MAKE(arena, Symbols, .arena = arena);
    VEC_APPEND(arena, &symbols->entries, FIXED, COUNT_OF(FIXED));
    symbol_string(symbols, slice_of("")); /* NAME_OF_TUPLES */
    return symbols;
}

Symbols *symbols_branch(Arena *arena, const Symbols *symbols) {
    Symbols *branch = ARENA_MAKE(arena, Symbols, .arena = arena, .table = symbols->table);
    VEC_APPEND(arena, &branch->entries, symbols->entries.items, symbols->entries.count);
    branch->table.slots = ARENA_COPY(arena, symbols->table.slots, (size_t)symbols->table.mask + 1);
    return branch;
}

Symbol symbol_wide_number(Symbols *symbols, int32_t number) {
    const uint32_t word = (uint32_t)number;
    TableProbe probe = table_probe(&symbols->table, hash_id(word));
    for (Symbol known; table_next(&probe, &known);) {
        const SymbolEntry *entry = symbol_entry(symbols, known);
        if (entry->kind == KIND_NUMBER && entry->word == word) {
            return known;
        }
    }
    return add_entry(symbols, probe.hash, (SymbolEntry){.kind = KIND_NUMBER, .word = word});
}

Symbol symbol_string(Symbols *symbols, Slice bytes) {
    TableProbe probe = table_probe(&symbols->table, hash_bytes(bytes.bytes, bytes.length));
    for (Symbol known; table_next(&probe, &known);) {
        if (symbol_kind(symbols, known) == KIND_STRING &&
            slice_equal(symbol_text(symbols, known), bytes)) {
            return known;
        }
    }
    return add_entry(symbols, probe.hash,
                     (SymbolEntry){.kind = KIND_STRING,
                                   .contents = slice_copy(symbols->arena, bytes),
                                   .word = (uint32_t)bytes.length});
}

static uint32_t function_hash(Signature signature, const Symbol *arguments) {
    return hash_ids(signature_hash(signature), arguments, signature.arity);
}

static Symbol find_function(const Symbols *symbols, uint32_t hash, Signature signature,
                            const Symbol *arguments) {
    TableProbe probe = table_probe(&symbols->table, hash);
    for (Symbol known; table_next(&probe, &known);) {
        if (symbol_is_of(symbols, known, signature) &&
            ids_equal(symbol_arguments(symbols, known), arguments, signature.arity)) {
            return known;
        }
    }
    return NO_SYMBOL;
}

Symbol symbol_find_function(const Symbols *symbols, Signature signature, const Symbol *arguments) {
    return find_function(symbols, function_hash(signature, arguments), signature, arguments);
}

Symbol symbol_function(Symbols *symbols, Signature signature, const Symbol *arguments) {
    const uint32_t hash = function_hash(signature, arguments);
    const Symbol known = find_function(symbols, hash, signature, arguments);
    if (known != NO_SYMBOL) {
        return known;
    }
    const Symbol *kept = ARENA_COPY(symbols->arena, arguments, signature.arity);
    return add_entry(symbols, hash,
                     (SymbolEntry){.kind = KIND_FUNCTION,
                                   .contents = kept,
                                   .word = signature.name,
                                   .arity = signature.arity & 0xFFFFFFFU,
                                   .negative = signature.negative});
}

Symbol symbol_constant(Symbols *symbols, const char *name) {
    const Signature signature = {.name = symbol_string(symbols, slice_of(name))};
    return symbol_function(symbols, signature, NULL);
}

Symbol symbol_tuple(Symbols *symbols, const Symbol *items, uint32_t count) {
    return symbol_function(symbols, (Signature){.name = NAME_OF_TUPLES, .arity = count}, items);
}
