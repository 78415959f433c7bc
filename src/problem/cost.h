/* What it takes to ground one statement. A small join is counted; a large one is sampled, so the
 * answer does not take the time that clingo would. */
#ifndef PROBLEM_COST_H
#define PROBLEM_COST_H

#include "problem/universe.h"

/* One of the factors that multiply. */
typedef struct {
    const char *name; /* a variable or an interval */
    double size;
} Domain;

typedef struct {
    const Statement *statement;
    double instances;
    double elements;   /* of its aggregates and conditions, in all instances */
    double candidates; /* that its joins try */
    bool is_estimate;
    bool is_unfinished; /* clingo passed a limit on it, so the numbers are those of its start */
    VEC(Domain) domains;
} GroundingCost;

/* `most_work` bounds an exact count. */
GroundingCost cost_of(Universe *universe, const Statement *statement, uint64_t most_work);

void cost_add_domains(Universe *universe, GroundingCost *cost);

/* To make a ground rule takes clingo about as long as to try ten candidates. */
static inline double cost_steps(const GroundingCost *cost) {
    return cost->candidates + 10 * (cost->instances + cost->elements);
}

#endif
