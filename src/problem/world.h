/* A causal stable model: a classical one, with the machinery that gives its atoms their values. */
#ifndef PROBLEM_WORLD_H
#define PROBLEM_WORLD_H

#include "proof/proofs.h"
#include "reduct/labels/options.h"
#include "solver/model.h"

typedef struct {
    Cause cause;
    bool minimal; /* proved to be in the canonical form; false when that is undecided */
    StepId proof; /* checked */
} ProvedCause;

typedef struct {
    Symbol atom;
    const ProvedCause *causes; /* at least one, lowest proof first */
    uint32_t cause_count;
    bool complete; /* these are all the causes */
    bool has_more; /* more are known to exist; if neither flag is set, that is undecided */
} AtomCauses;

typedef VEC(AtomCauses) AtomCausesVec;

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
 * the checker has accepted. */
Status world_explain(World *world, const Symbol *atoms, uint32_t count, uint32_t most_causes,
                     AtomCausesVec *explained);

/* Whether a cause is at most the value, of which only some causes may have been listed. */
Verdict world_value_covers(World *world, const AtomCauses *value, Cause cause, Budget *budget);

#endif
