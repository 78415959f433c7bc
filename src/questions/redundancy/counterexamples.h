/* Looking for the models that deletions would lose or gain, for many deletions in one run. */
#ifndef QUESTIONS_REDUNDANCY_COUNTEREXAMPLES_H
#define QUESTIONS_REDUNDANCY_COUNTEREXAMPLES_H

#include "problem/problem.h"
#include "questions/redundancy/remainder.h"

typedef enum { MODELS_LOST, MODELS_GAINED } ModelChange;

typedef struct {
    Problem *problem;
    ModelChange direction;
} CounterexampleSearch;

typedef enum {
    SEARCH_COMPLETE, /* the other deletions have no counterexample */
    SEARCH_CUT,      /* by its limit on conflicts or on memory */
    SEARCH_REFUSED,  /* clingo does not accept what some deletion leaves */
    SEARCH_TIMED_OUT,
} SearchEnd;

/* Gives a verdict to each finding that has a counterexample. Its safety must be SAFETY_PENDING,
 * and the program's rules must all be in the part `base`. */
Status counterexamples_find(const CounterexampleSearch *search, const Remainder *remainders,
                            uint32_t count, SearchEnd *end);

#endif
