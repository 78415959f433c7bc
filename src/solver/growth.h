/* Recursions that build new terms from their own results, such as `p(X+1) :- p(X).` It is a guess
 * from the shape of the rules: only grounding can show that one does not end. */
#ifndef SOLVER_GROWTH_H
#define SOLVER_GROWTH_H

#include "syntax/program.h"

typedef struct {
    VEC(const Statement *) rules; /* that pass the value round; the first makes it grow */
    const Term *term;             /* in the head of the first */
    Name variable;                /* that brings the old value */
    bool descends;                /* it is a number that gets smaller */
    bool nests;                   /* it is a term that gets deeper */
} Growth;

typedef VEC(Growth) GrowthVec;

typedef enum {
    GROWTH_UNCHECKED, /* no comparison and no other predicate bounds the value */
    GROWTH_ANY,       /* also where a comparison seems to */
} GrowthScope;

GrowthVec program_growths(Arena *arena, const Program *program, GrowthScope scope);

/* The rule that may build the longest terms, if rules such as `p(f(X,X),N+1) :- p(X,N).` can make
 * their length exponential; else NULL. */
const Growth *program_swelling(Arena *arena, const Program *program);

#endif
