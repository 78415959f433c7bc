/* A causal stable model: a classical one, with the machinery that gives its atoms their values. */
#ifndef ANALYSIS_WORLD_H
#define ANALYSIS_WORLD_H

#include "analysis/explanation.h"
#include "reduct/labels/options.h"

typedef struct World {
    Arena *arena;
    Diagnostics *diagnostics;
    const Program *program;
    const Model *model;
    CauseStore *causes;
    struct Reduct *reduct;
    struct Valuation *valuation;
    Proofs *proofs; /* may hold steps from earlier questions */
    IdVec roots;    /* the steps that world_explain has given out to this one */
} World;

/* Borrows its arguments. Little happens until an atom is asked about. Worlds whose values will be
 * compared must share `causes`; NULL makes a new store. */
World *world_new(Arena *arena, Diagnostics *diagnostics, const Program *program, const Model *model,
                 const LabelOptions *labels, CauseStore *causes);

bool world_holds(const World *world, Symbol atom);

/* Appends the true atoms that match a pattern, sorted by name. Constants in it are replaced. */
Status world_match(World *world, const Term *pattern, Arena *arena, SymbolVec *atoms);

/* Appends the true atoms that the program's %!show_trace annotations select, sorted by name. */
void world_shown_atoms(World *world, Arena *arena, SymbolVec *atoms);

/* Up to `most_causes` causes of each true atom in `atoms`, or all for 0, each with a proof that
 * the checker has accepted. The findings and the notes are left empty. */
Status world_explain(World *world, const Symbol *atoms, uint32_t count, uint32_t most_causes,
                     Explanation *explanation);

#endif
