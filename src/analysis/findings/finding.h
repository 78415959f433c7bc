/* Parts of a derivation that add nothing, in one model and under the labels in force. */
#ifndef ANALYSIS_FINDINGS_FINDING_H
#define ANALYSIS_FINDINGS_FINDING_H

#include "proof/proofs.h"

/* Most useful first. */
typedef enum {
    FINDING_REDUNDANT_PREMISE,
    FINDING_REDUNDANT_RULE,
    FINDING_UNUSED_RULE,
    FINDING_ABSORBED_CAUSE,
    FINDING_ABSORBED_CHAIN,
} FindingKind;

enum { FINDING_KIND_COUNT = FINDING_ABSORBED_CHAIN + 1 };

/* Where a finding shows in the proofs of an explanation. */
typedef struct {
    StepId step;
    StepId premise; /* NO_ID unless the finding is a redundant premise */
} FindingMark;

/* The findings of one kind on one rule, and one premise of it, are grouped. */
typedef struct {
    FindingKind kind;
    const Statement *statement;
    Span span;               /* the premise, or else the statement */
    Symbol atom, premise;    /* of an example; NO_SYMBOL where they do not apply */
    uint32_t instances;      /* the ground instances that it holds for */
    uint32_t instance_total; /* those that were examined */
    const char *summary;     /* "p adds nothing to r" */
    const char *because;     /* "a * a·b = a·b" */
    /* It follows from another finding, or only from going round a cycle. */
    bool is_minor;
    VEC(FindingMark) marks;
} Finding;

typedef struct {
    VEC(Finding) list;   /* most useful first */
    StringVec undecided; /* what a budget left open, one sentence each; none if complete */
} Findings;

/* As in JSON: "redundant_premise". */
static inline const char *finding_kind_name(FindingKind kind) {
    static const char *const NAMES[] = {
        [FINDING_REDUNDANT_PREMISE] = "redundant_premise",
        [FINDING_REDUNDANT_RULE] = "redundant_rule",
        [FINDING_UNUSED_RULE] = "unused_rule",
        [FINDING_ABSORBED_CAUSE] = "absorbed_cause",
        [FINDING_ABSORBED_CHAIN] = "absorbed_chain",
    };
    return NAMES[kind];
}

#endif
