/* The true atoms of a model, by predicate, with hash indexes built when a join first needs one. */
#ifndef REDUCT_MATCH_ATOMS_H
#define REDUCT_MATCH_ATOMS_H

#include "reduct/terms/expr.h"
#include "solver/model.h"

/* A step of an incremental program, or a stage of --part. Every atom of any other program is born
 * at step 0. */
typedef uint32_t Time;

enum { END_OF_TIME = INT32_MAX, UNBORN = END_OF_TIME - 1 };

typedef struct {
    const Symbol *begin, *end;
} AtomRange;

typedef struct AtomIndex AtomIndex;

typedef struct {
    Signature signature;
    SymbolVec atoms;
    AtomIndex *indexes;
} Extension;

/* The model's observations are among them. */
typedef struct {
    Arena *arena;
    Symbols *symbols;
    uint32_t *ages; /* by symbol index: END_OF_TIME minus the time of birth, or 0 if false */
    uint32_t symbol_count;
    VEC(Extension) extensions;
    Table by_signature;
    TheoryValues assignment;
} Atoms;

Atoms *atoms_new(Arena *arena, Symbols *symbols, const Model *model);

/* Whether `atom` is true and born by `now`. It may be NO_SYMBOL. */
static inline bool atoms_hold_at(const Atoms *atoms, Symbol atom, Time now) {
    const uint32_t index = symbol_index(atom);
    return index < atoms->symbol_count && atoms->ages[index] >= END_OF_TIME - now;
}

static inline bool atoms_hold(const Atoms *atoms, Symbol atom) {
    return atoms_hold_at(atoms, atom, UNBORN);
}

/* Of a true atom. */
static inline Time atoms_birth(const Atoms *atoms, Symbol atom) {
    return END_OF_TIME - atoms->ages[symbol_index(atom)];
}

static inline void atoms_set_birth(Atoms *atoms, Symbol atom, Time birth) {
    atoms->ages[symbol_index(atom)] = END_OF_TIME - birth;
}

/* NULL if no atom of the predicate is true. */
Extension *atoms_extension(const Atoms *atoms, Signature signature);

/* Whether the model has the observation `name(argument)`. */
bool atoms_observed(const Atoms *atoms, const char *name, Symbol argument);

/* A guess at how many atoms a lookup by the bound parts of `pattern` gives. */
double atoms_estimate(const Atoms *atoms, const Expr *pattern, const Symbol *bindings);

/* An index on the parts of `pattern` that are bound now. NULL if nothing can match. */
AtomIndex *atoms_index(Atoms *atoms, const Expr *pattern, const Symbol *bindings);

/* Every atom that matches, and perhaps others. The same parts must be bound as for atoms_index. */
AtomRange atoms_lookup(Atoms *atoms, AtomIndex *index, const Expr *pattern, const Symbol *bindings);

#endif
