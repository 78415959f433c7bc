/* A part of the ground program with statements added, written as aspif for one search.
 *
 * It holds the requirements that are not waived for good, and the rules for the atoms that those
 * and the added statements depend on. The other rules could only extend its models. */
#ifndef GROUND_EXCERPT_H
#define GROUND_EXCERPT_H

#include "ground/loops.h"

typedef struct {
    Arena *arena;
    const Loops *loops;
    /* By instance: a requirement does not apply where this literal is true. A waived rule on an odd
     * loop becomes a choice. */
    Lit *waivers;
    bool has_preferences;
    uint64_t objective_size; /* in literals */

    Text text;     /* private, like the fields that follow */
    IdVec numbers; /* by atom: its number in the text, or 0 */
    uint32_t number_count;
    IdVec unwritten;
} Excerpt;

typedef struct {
    Lit lit;
    int32_t weight;
} Weighted;

typedef VEC(Weighted) WeightedVec;

/* Every requirement starts with this waiver: LIT_FALSE or LIT_TRUE. */
Excerpt *excerpt_new(Arena *arena, const Loops *loops, Lit waiver);

/* A new atom that is false, unless excerpt_derive gives it a rule. */
Lit excerpt_atom(Excerpt *excerpt);

/* The rule `head :- body.`, for such an atom. It may be recursive. */
void excerpt_derive(Excerpt *excerpt, Lit head, Ids body);

/* A new atom that is free to be true or false. */
Lit excerpt_choice(Excerpt *excerpt);

/* A new atom that is true if the weights of the true literals reach the bound. */
Lit excerpt_at_least(Excerpt *excerpt, const WeightedVec *terms, int64_t bound);

/* The same for a plain count. */
Lit excerpt_count(Excerpt *excerpt, Ids lits, uint32_t bound);

void excerpt_require(Excerpt *excerpt, Lit lit);
void excerpt_minimise(Excerpt *excerpt, int32_t priority, const WeightedVec *terms);

/* The search tries this literal before its negation. */
void excerpt_prefer(Excerpt *excerpt, Lit lit);

/* It also tries this atom before any other. */
void excerpt_try_first(Excerpt *excerpt, AtomId atom);

/* Models list this atom, as its number, where it is true. */
void excerpt_show(Excerpt *excerpt, AtomId atom);
void excerpt_show_open_atoms(Excerpt *excerpt);

/* Nothing can be added afterwards. A statement about a theory atom is not aspif: after its type
 * comes the text that aspif_as_text gives it. */
Slice excerpt_finish(Excerpt *excerpt);

#endif
