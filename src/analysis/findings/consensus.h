/* What holds in each of several models: a finding about one ground instance, or a finding about all
 * the instances that a rule has in each. */
#ifndef ANALYSIS_FINDINGS_CONSENSUS_H
#define ANALYSIS_FINDINGS_CONSENSUS_H

#include "analysis/findings/instances.h"

/* Zeroed but for its arena, it has seen no model. */
typedef struct {
    Arena *arena;
    Table votes; /* from a claim to the number of models, from the first on, where it holds */
    uint32_t models;
    uint32_t undecided_models; /* where a budget left something open */
} Consensus;

void consensus_add(Consensus *consensus, const Audit *audit);

/* Drops the instances that fail in a model that was added. */
void consensus_filter(const Consensus *consensus, Audit *audit);

#endif
