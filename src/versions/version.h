/* One version of a program, ground, and the searches in it. Versions are compared by their
 * *answers*: what clingo prints of an optimal model. */
#ifndef VERSIONS_VERSION_H
#define VERSIONS_VERSION_H

#include "problem/problem.h"

typedef enum { SIDE_OLD, SIDE_NEW, SIDE_COUNT } VersionSide;

static inline VersionSide other_side(VersionSide side) {
    return side == SIDE_OLD ? SIDE_NEW : SIDE_OLD;
}

/* What a model pays at one priority. */
typedef struct {
    int32_t priority;
    int64_t total;
} Price;

/* The highest priority first. */
typedef VEC(Price) Prices;

/* A model, with what it prints and pays. */
typedef struct {
    const Model *model;
    SymbolVec shown; /* sorted by name */
    Prices prices;
} Specimen;

typedef struct {
    Problem *problem; /* a copy of the caller's, whose program has a rule for each shown term */
    const Ground *ground;
    const Loops *loops;
    Searcher searcher;
    SymbolVec terms;  /* all that it may print */
    Table term_index; /* from each to its place there */
    Buckets printers; /* by that place: the atoms that print it, or ATOM_TRUE */
    Prices levels;    /* the priorities of its objective, each with the sum of its weights' sizes */

    /* These are known once version_solve has run. */
    Satisfiability satisfiability;
    const Specimen *first; /* a model, which is optimal; NULL unless it is satisfiable */
    uint64_t conflicts;
    bool is_given_up; /* it is incremental, and had no model at any step that was tried */
} Version;

/* It neither grounds nor changes `problem`. */
Status version_begin(const Problem *problem, Version *version);

/* An incremental program is grounded to the horizon that its problem has. */
Status version_ground(Version *version);

/* The run that the user would make. One that is cut short leaves its satisfiability unknown. */
Status version_solve(Version *version, Urgency urgency);

/* What a true atom makes clingo print; NO_SYMBOL if it is hidden. */
Symbol version_printed(const Version *version, Symbol atom);

Ids version_printers(const Version *version, Symbol term);

/* The marks of a tuple's instances. */
IdVec version_payers(Arena *arena, const Version *version, uint32_t tuple);

/* Whether clingo can add up the weights of two such objectives in one rule. */
bool version_has_small_weights(const Version *version);

/* 0 at a priority that they lack. */
int64_t prices_at(const Prices *prices, int32_t priority);
bool prices_equal(const Prices *left, const Prices *right);

/* One search among the version's models. Freeing the excerpt's arena ends it. */
typedef struct {
    Version *version;
    Excerpt *excerpt;
    IdVec paid;          /* by tuple, a literal */
    WeightedVec *levels; /* parallel to Version.levels */
    bool minimises;
    Table true_atoms; /* the shown ones, after it has run */
} VersionSearch;

/* `waiver` is as for excerpt_new. */
VersionSearch version_search(Version *version, Lit waiver);

/* A literal that is true if the term is printed. */
Lit search_printing(const VersionSearch *search, Symbol term);

/* Only the models that print exactly these. */
void search_hold_answer(const VersionSearch *search, const SymbolVec *shown);

/* Only the optimal models of a version that is solved. Without small weights it does nothing. */
void search_hold_optimum(const VersionSearch *search);

/* It seeks the best of them. */
void search_minimise(VersionSearch *search);

/* `specimen` is NULL unless it finds a model, and outlives the search. */
Status search_for_specimen(VersionSearch *search, SearchKind kind, Urgency urgency, Found *found,
                           const Specimen **specimen);

/* Runs and ends a search for the best model with that answer, which is NULL if there is none.
 * `is_sure` is false if it was cut short. */
Status search_for_best_with(VersionSearch *search, const SymbolVec *shown, const Specimen **best,
                            bool *is_sure);

#endif
