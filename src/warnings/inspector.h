/* The state of looking for pitfalls, shared by the files of this folder. */
#ifndef WARNINGS_INSPECTOR_H
#define WARNINGS_INSPECTOR_H

#include "syntax/occurrences.h"
#include "warnings/pitfalls.h"

typedef struct {
    Arena *arena;
    const Program *program;
    Symbols *symbols;
    Universe *universe;
    Pitfalls found;
    double deadline; /* on guard_clock */

    const Statement *statement; /* at hand */
    OccurrenceVec occurrences;  /* in it */

    /* What each file finds out about the whole program, when it first needs to. */
    struct Vocabulary *vocabulary;
    struct Habits *habits;
    struct Choices *choices;
    bool has_seen_objective;
} Inspector;

/* Each adds the pitfalls of its kinds in the statement at hand. */
typedef void Detector(Inspector *inspector);

Detector find_merged_tuples;    /* merged_tuples.c; at the first objective, those of all */
Detector find_global_variables; /* variable_scope.c */
Detector find_local_variables;
Detector find_semicolons; /* separators.c */
Detector find_swallowed_literals;
Detector find_universal_constraints;
Detector find_misspelt_variables; /* misspellings.c */
Detector find_misspelt_predicates;
Detector find_misspelt_constants;
Detector find_unset_constants;
Detector find_undefined_terms; /* undefined_terms.c */
Detector find_empty_extrema;
Detector find_twin_atoms;         /* twin_atoms.c */
Detector find_string_comparisons; /* string_comparison.c */

/* When a detector runs: in `check`, or by the part that a statement plays in an answer. */
typedef enum {
    OCCASION_CHECK = 1 << 0,
    OCCASION_APPLIES = 1 << 1, /* it derives, forbids or costs something */
    OCCASION_FAILS = 1 << 2,   /* it does not fire */
    OCCASION_ASKED = 1 << 3,   /* the user expected it to */
} Occasion;

Inspector inspector_new(Universe *universe);

/* `occasions` is a set. */
void inspector_inspect(Inspector *inspector, const Statement *statement, uint32_t occasions);

Pitfalls inspector_finish(Inspector *inspector);

/* Its statement is the one at hand, unless it names another. */
void inspector_add(Inspector *inspector, Pitfall pitfall);

/* Bounds the work of the joins that follow. */
void inspector_renew_allowance(Inspector *inspector);

/* The clauses of a statement, with a new allowance of work. None if the universe lacks its atoms,
 * or the time is up. */
ClauseVec inspector_clauses(Inspector *inspector, const Statement *statement);

/* exclusion.c: what the shape of the choices says about open atoms. */

/* Whether one choice of at most one atom offers both. */
bool atoms_exclude_each_other(Inspector *inspector, Symbol atom, Symbol other);

/* Whether its predicate is only ever chosen, and no constraint relates two of its atoms. */
bool atom_is_chosen_freely(Inspector *inspector, Symbol atom);

/* quotation.c */

/* A stretch of the sources, on one line. */
const char *quote(const Inspector *inspector, Span span);

Edits one_edit(const Inspector *inspector, Span span, const char *text);

/* The first place within `span` where `word` stands alone; else `span`. */
Span span_of_word(const Inspector *inspector, Span span, const char *word);

/* `age(bob,"12"), limit(18)`: the positive atoms of a match. NULL if there are none. */
const char *quote_atoms(const Inspector *inspector, const Conjunction *conjunction,
                        const Symbol *bindings);

/* The first of `stem`, `stem2`, `stem3` and so on that is no variable of the statement at hand. */
const char *fresh_variable(const Inspector *inspector, const char *stem, uint32_t skipped);

static inline const char *name_spelling(const Inspector *inspector, Name name) {
    return symbol_text(inspector->symbols, name).bytes;
}

#endif
