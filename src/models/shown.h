/* What a model shows, as atoms that added rules can test. */
#ifndef MODELS_SHOWN_H
#define MODELS_SHOWN_H

#include "problem/variant.h"

#define SHOWN ADDED "shown"   /* (T) */
#define LISTED ADDED "listed" /* (T): facts that the caller adds, for LISTS_SHOWN */

/* What a list of atoms says of a model. */
typedef enum {
    LISTS_ALL,     /* these are its true atoms */
    LISTS_PRINTED, /* clingo prints it as these */
    LISTS_SHOWN,   /* these are its shown atoms, and perhaps some hidden atoms and printed terms */
} Listed;

/* Derives shown(T) for each T that such a list speaks of. */
void variant_derive_shown(Variant *variant, Listed listed);

/* Each such T, in a model of that variant. */
SymbolVec model_shown(Arena *arena, const Symbols *symbols, const Model *model);

/* Leaves only the atoms of the program. */
void model_drop_added(const Symbols *symbols, Model *model);

/* The members of `these` that are not among `others`, each once. */
SymbolVec symbols_without(Arena *arena, const SymbolVec *these, const SymbolVec *others);

#endif
