/* Whether a causal term is enough for an atom: whether it is at most the atom's value. */
#ifndef QUESTIONS_INFLUENCE_SUFFICIENCY_H
#define QUESTIONS_INFLUENCE_SUFFICIENCY_H

#include "base/budget.h"
#include "problem/problem.h"
#include "problem/world.h"

/* Parses a term, and requires its labels to be the program's. */
Status sufficiency_read_term(Problem *problem, const char *text, GroundCausalTerm *term);

typedef struct {
    const char *term; /* as written, tidied */
    Verdict verdict;
    const char *because; /* `p·a * s·a * w ≤ p·a * s·a ≤ I(fwd)`; NULL if that would be long */
} Sufficiency;

/* Of a true atom. STATUS_LIMIT if the term's canonical form is too large. */
Status sufficiency_of(World *world, Symbol atom, const GroundCausalTerm *term,
                      Sufficiency *sufficiency);

#endif
