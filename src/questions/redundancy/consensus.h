/* What holds in each of several models: a finding about one ground instance, or a finding about all
 * the instances that a rule has in each. */
#ifndef QUESTIONS_REDUNDANCY_CONSENSUS_H
#define QUESTIONS_REDUNDANCY_CONSENSUS_H

#include "redundancy/instances.h"

typedef struct {
    Arena *arena;
    Table votes; /* from a claim to the number of models, from the first on, where it holds */
    uint32_t models;
    uint32_t undecided_models; /* where a budget left something open */
    Table ground_rules;        /* that fire in any model, of the statements that are watched */
    uint32_t *rule_counts;     /* by statement: how many of those are its own; NO_ID if unwatched */
} Consensus;

/* It watches the statements that have a finding in the first model, and has no votes yet. */
Consensus consensus_new(Arena *arena, const Audit *first);

void consensus_add(Consensus *consensus, const Audit *audit);

/* Drops the instances that fail in a model that was added, and counts those of all models. */
void consensus_filter(const Consensus *consensus, Audit *audit);

#endif
