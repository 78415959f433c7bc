/* Every ground instance of a finding in a cone, before any is grouped or put into words. */
#ifndef REDUNDANCY_INSTANCES_H
#define REDUNDANCY_INSTANCES_H

#include "redundancy/absorption.h"
#include "redundancy/finding.h"

typedef struct {
    FindingKind kind;
    bool is_minor;
    const Statement *statement;
    Span span;
    WayId way;                    /* NO_ID for an unused rule */
    NodeId premise;               /* NO_ID unless it is a redundant premise */
    const Absorption *absorption; /* NULL unless it is an absorbed cause or chain */
    bool is_general;              /* it stands for all instances of its rule, in several models */
} Sighting;

typedef VEC(Sighting) SightingVec;

typedef struct {
    Inquiry *inquiry;
    SightingVec instances;
    uint32_t *rule_counts; /* by statement: its ground rules in the cone */
    uint32_t rule_total;
    bool *is_redundant; /* by way */
    OpenQuestions open[FINDING_KIND_COUNT];
} Audit;

typedef enum {
    AUDIT_EVERYTHING, /* from the facts upwards, where values are smallest */
    AUDIT_ESSENTIALS, /* from the goal downwards, and without what would be minor */
} AuditScope;

/* Finds all kinds but unused rules. */
Audit *audit_cone(Cone *cone, Funds funds, AuditScope scope);

/* Adds the unused rules that could derive an atom of a predicate in the cone, or all of them. Every
 * true atom must have been ranked. */
void audit_unused_rules(Audit *audit, bool wants_all);

#endif
