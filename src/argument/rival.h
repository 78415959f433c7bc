/* The best model in which a claim is false, and among those the nearest to ours. */
#ifndef ARGUMENT_RIVAL_H
#define ARGUMENT_RIVAL_H

#include "argument/arguer.h"
#include "ground/background.h"
#include "ground/citation.h"
#include "ground/truth.h"

/* A tuple of the objective that only one of the two models pays. */
typedef struct {
    CostTuple tuple;
    bool is_gained;    /* the rival pays it */
    Citation citation; /* of an instance that holds in the model that pays */
    const Statement *statement;
    VEC(Given) origins; /* the differing choices that make that instance hold, as they are there */
} CostChange;

/* What it adds to the rival's cost. */
static inline int64_t cost_change_loss(const CostChange *change) {
    return change->is_gained ? change->tuple.weight : -(int64_t)change->tuple.weight;
}

/* What the two models pay at one priority. */
typedef struct {
    int32_t priority;
    int64_t ours, theirs;
} CostLevel;

typedef struct {
    Knowledge model;
    /* The choices that differ, sorted by name. They are the atoms of choice rules, disjunctions and
     * free externals; or if none of those differs, the atoms on loops through `not`. */
    SymbolVec added, dropped;
    bool is_fewest;        /* proved to be as few as can be, at its cost */
    bool is_best;          /* no model without the claim is better */
    VEC(CostLevel) levels; /* the highest first; none without an objective */
    VEC(CostChange)
    changes; /* from the deciding level down, then by statement; then the higher levels */
} Rival;

/* `ours` is a whole model in which the claims hold. `rival` is set if there is one. */
Status rival_find(Arguer *arguer, const Program *program, const Knowledge *ours, Ids claims,
                  bool optimises, Satisfiability *result, Rival *rival);

/* The highest level at which the costs differ; NULL if the rival is just as good. */
const CostLevel *rival_deciding_level(const Rival *rival);

#endif
