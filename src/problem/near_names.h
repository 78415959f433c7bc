/* What a user may have meant by a name that leads nowhere. */
#ifndef PROBLEM_NEAR_NAMES_H
#define PROBLEM_NEAR_NAMES_H

#include "base/spelling.h"
#include "reduct/match/pattern.h"
#include "solver/model.h"
#include "syntax/program.h"

/* "the program never mentions flys/1; did you mean flies/1?" NULL if it does mention it. */
const char *unknown_predicate_words(Arena *arena, const Program *program, Signature signature);

/* Numbered names, such as `phase1` and `phase2`, are near each other by design. So one is taken as
 * a slip for the other only in what the user has just typed. */
typedef enum { WRITTEN_IN_PROGRAM, WRITTEN_IN_QUESTION } Authorship;

bool name_is_numbered(Slice name);

/* The distance between two terms is the sum of these, over the places where they differ. Within a
 * grade, nearer spellings and nearer numbers are a little nearer. */
enum {
    DISTANCE_SLIP = 16,
    DISTANCE_REARRANGED = 2 * DISTANCE_SLIP,
    DISTANCE_OTHER = 1000 * DISTANCE_SLIP
};

/* Those of `atoms` that are most like `wanted`, whose holes match any term. Its ids are atoms. */
Shortlist atoms_most_like(const Symbols *symbols, const SymbolVec *atoms, Pattern wanted,
                          Authorship authorship);

/* Whether the first of such a list differs by no more than `grade`. */
static inline bool nearest_is_within(const Shortlist *list, uint32_t grade) {
    return list->count > 0 && list->distances[0] / DISTANCE_SLIP * DISTANCE_SLIP <= grade;
}

/* The same distance, between two patterns. */
uint32_t pattern_distance(const Symbols *symbols, Pattern wanted, Pattern found);

/* The position of the one argument in which two atoms of a predicate differ; else NO_ID. A hole in
 * `wanted` matches any term. */
uint32_t only_difference(const Symbols *symbols, Pattern wanted, Pattern found);

/* Whether they have the same values in the same order, wrapped or grouped in another way:
 * `at(1,2,3)` and `at(robot(1),(2,3))`. Their arities may differ. */
bool atom_is_reshaped(const Symbols *symbols, Pattern wanted, Symbol found);

/* A true atom that differs from `atom` only by a slip in the spelling of one word, or NO_SYMBOL. */
Symbol near_true_atom(const Symbols *symbols, const Model *model, Symbol atom);

#endif
