/* An index is described by a shape: a term in which a variable marks a part of the key and a
 * wildcard marks a part to ignore. It holds the atoms that fit the shape, grouped by the hash of
 * their keys. The keys themselves are not stored, since the matcher unifies each atom anyway. */
#include "reduct/match/atoms.h"

#include <math.h>

struct AtomIndex {
    AtomIndex *next;
    const Extension *extension;
    const Expr *shape;
    uint32_t mask;
    uint32_t *starts; /* of each bucket; NULL until the first lookup */
    Symbol *atoms;
};

Extension *atoms_extension(const Atoms *atoms, Signature signature) {
    TableProbe probe = table_probe(&atoms->by_signature, signature_hash(signature));
    for (uint32_t id; table_next(&probe, &id);) {
        if (signature_equal(atoms->extensions.items[id].signature, signature)) {
            return &atoms->extensions.items[id];
        }
    }
    return NULL;
}

static Extension *extension_for(Atoms *atoms, Signature signature) {
    Extension *known = atoms_extension(atoms, signature);
    if (known != NULL) {
        return known;
    }
    table_add(atoms->arena, &atoms->by_signature, signature_hash(signature),
              atoms->extensions.count);
    VEC_PUSH(atoms->arena, &atoms->extensions, (Extension){.signature = signature});
    return &VEC_LAST(&atoms->extensions);
}

static void add_atoms(Atoms *atoms, const SymbolVec *list) {
    Extension *extension = NULL;
    VEC_EACH (const Symbol, atom, list) {
        const Signature signature = symbol_signature(atoms->symbols, *atom);
        if (extension == NULL || !signature_equal(extension->signature, signature)) {
            extension = extension_for(atoms, signature);
        }
        if (!atoms_hold(atoms, *atom)) {
            atoms_set_birth(atoms, *atom, 0);
            VEC_PUSH(atoms->arena, &extension->atoms, *atom);
        }
    }
}

Atoms *atoms_new(Arena *arena, Symbols *symbols, const Model *model) {
    Atoms *atoms = ARENA_MAKE(arena, Atoms, .arena = arena, .symbols = symbols,
                              .symbol_count = symbols_count(symbols));
    atoms->ages = ARENA_ARRAY(arena, uint32_t, atoms->symbol_count);
    atoms->assignment = model->assignment;
    add_atoms(atoms, &model->atoms);
    add_atoms(atoms, &model->observations);
    return atoms;
}

bool atoms_observed(const Atoms *atoms, const char *name, Symbol argument) {
    const Signature signature = observation_signature(atoms->symbols, name, 1);
    return atoms_hold(atoms, symbol_find_function(atoms->symbols, signature, &argument));
}

static bool is_key(const Expr *expr, const Symbol *bindings) {
    return expr_is_bound(expr, bindings) && !expr_has_wildcard(expr);
}

/* The share of a term that a lookup leaves open, from 0 to 1. */
static double open_share(const Expr *pattern, const Symbol *bindings) {
    if (pattern->kind != EXPR_FUNCTION) {
        return is_key(pattern, bindings) ? 0 : 1;
    }
    double sum = 0;
    for (uint32_t i = 0; i < pattern->argument_count; i++) {
        sum += open_share(pattern->arguments[i], bindings);
    }
    return sum / pattern->argument_count;
}

static Extension *extension_of_pattern(const Atoms *atoms, const Expr *pattern) {
    Signature signature;
    return expr_signature(atoms->symbols, pattern, &signature) ? atoms_extension(atoms, signature)
                                                               : NULL;
}

/* As if the arguments were independent, and equally varied. */
double atoms_estimate(const Atoms *atoms, const Expr *pattern, const Symbol *bindings) {
    const Extension *extension = extension_of_pattern(atoms, pattern);
    return extension == NULL ? 0
                             : round(pow(extension->atoms.count, open_share(pattern, bindings)));
}

static const Expr *shape_of(Atoms *atoms, const Expr *pattern, const Symbol *bindings) {
    if (is_key(pattern, bindings)) {
        return expr_variable(atoms->arena, 0);
    }
    if (pattern->kind != EXPR_FUNCTION) {
        return expr_wildcard();
    }
    const Expr **parts = ARENA_ARRAY(atoms->arena, const Expr *, pattern->argument_count);
    for (uint32_t i = 0; i < pattern->argument_count; i++) {
        parts[i] = shape_of(atoms, pattern->arguments[i], bindings);
    }
    return expr_function(atoms->arena, atoms->symbols, pattern->signature, parts);
}

static bool same_shape(const Expr *left, const Expr *right) {
    if (left->kind != right->kind ||
        (left->kind == EXPR_FUNCTION && !signature_equal(left->signature, right->signature))) {
        return false;
    }
    for (uint32_t i = 0; i < left->argument_count; i++) {
        if (!same_shape(left->arguments[i], right->arguments[i])) {
            return false;
        }
    }
    return true;
}

AtomIndex *atoms_index(Atoms *atoms, const Expr *pattern, const Symbol *bindings) {
    Extension *extension = extension_of_pattern(atoms, pattern);
    if (extension == NULL) {
        return NULL;
    }
    const Expr *shape = shape_of(atoms, pattern, bindings);
    for (AtomIndex *index = extension->indexes; index != NULL; index = index->next) {
        if (same_shape(index->shape, shape)) {
            return index;
        }
    }
    AtomIndex *index = ARENA_MAKE(atoms->arena, AtomIndex, .next = extension->indexes,
                                  .extension = extension, .shape = shape);
    extension->indexes = index;
    return index;
}

/* Mixes the key of `symbol` into `hash`. False if it does not fit the shape. */
static bool hash_symbol(const Symbols *symbols, const Expr *shape, Symbol symbol, uint32_t *hash) {
    if (shape->kind != EXPR_FUNCTION) {
        *hash = shape->kind == EXPR_VARIABLE ? hash_mix(*hash, symbol) : *hash;
        return true;
    }
    if (!symbol_is_of(symbols, symbol, shape->signature)) {
        return false;
    }
    const Symbol *arguments = symbol_arguments(symbols, symbol);
    for (uint32_t i = 0; i < shape->argument_count; i++) {
        if (!hash_symbol(symbols, shape->arguments[i], arguments[i], hash)) {
            return false;
        }
    }
    return true;
}

static uint32_t hash_pattern(Symbols *symbols, const Expr *shape, const Expr *pattern,
                             const Symbol *bindings, uint32_t hash) {
    if (shape->kind == EXPR_VARIABLE) {
        return hash_mix(hash, expr_find(symbols, pattern, bindings));
    }
    for (uint32_t i = 0; i < shape->argument_count; i++) {
        hash = hash_pattern(symbols, shape->arguments[i], pattern->arguments[i], bindings, hash);
    }
    return hash;
}

/* A counting sort by bucket, which keeps the atoms of a bucket in the model's order. */
static void build(Atoms *atoms, AtomIndex *index) {
    const SymbolVec *all = &index->extension->atoms;
    while (index->mask < all->count) {
        index->mask = index->mask * 2 + 1;
    }
    uint32_t *starts = ARENA_ARRAY(atoms->arena, uint32_t, (size_t)index->mask + 2);
    uint32_t *buckets = ARENA_ARRAY(atoms->arena, uint32_t, all->count);
    for (uint32_t i = 0; i < all->count; i++) {
        uint32_t hash = 0;
        const bool fits = hash_symbol(atoms->symbols, index->shape, all->items[i], &hash);
        buckets[i] = fits ? hash & index->mask : NO_ID;
        starts[hash & index->mask] += fits;
    }
    for (uint32_t bucket = 0; bucket <= index->mask; bucket++) {
        starts[bucket + 1] += starts[bucket];
    }
    index->atoms = ARENA_ARRAY(atoms->arena, Symbol, starts[index->mask]);
    for (uint32_t i = all->count; i-- > 0;) {
        if (buckets[i] != NO_ID) {
            index->atoms[--starts[buckets[i]]] = all->items[i];
        }
    }
    arena_release(atoms->arena, buckets, all->count * sizeof *buckets);
    index->starts = starts;
}

static bool selects_all(const Expr *shape) {
    for (uint32_t i = 0; i < shape->argument_count; i++) {
        if (shape->arguments[i]->kind != EXPR_WILDCARD) {
            return false;
        }
    }
    return shape->kind == EXPR_FUNCTION;
}

AtomRange atoms_lookup(Atoms *atoms, AtomIndex *index, const Expr *pattern,
                       const Symbol *bindings) {
    if (index == NULL) {
        return (AtomRange){0};
    }
    if (index->starts == NULL) {
        const SymbolVec *all = &index->extension->atoms;
        if (selects_all(index->shape)) {
            return (AtomRange){all->items, all->items + all->count};
        }
        build(atoms, index);
    }
    const uint32_t bucket =
        hash_pattern(atoms->symbols, index->shape, pattern, bindings, 0) & index->mask;
    return (AtomRange){index->atoms + index->starts[bucket],
                       index->atoms + index->starts[bucket + 1]};
}
