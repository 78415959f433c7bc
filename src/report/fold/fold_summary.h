/* What a fold says about the steps that it hides. */
#ifndef REPORT_FOLD_FOLD_SUMMARY_H
#define REPORT_FOLD_FOLD_SUMMARY_H

#include "proof/proofs.h"

enum { NAMED_PREDICATES = 3 };

typedef struct {
    Signature signature;
    uint32_t steps;
    StepId lowest, highest; /* kept for the first predicate only */
} PredicateTally;

/* Zeroed, it is empty. */
typedef struct {
    uint32_t steps, predicate_count;
    PredicateTally predicates[NAMED_PREDICATES]; /* the first that were met */
    bool has_others;
    const Statement *rule; /* that all the steps apply; NULL if there are several */
} FoldTally;

void tally_add(FoldTally *tally, const Proofs *proofs, StepId step);

typedef struct {
    const char *size;     /* `19,980 steps`, or `8 steps by line 4` */
    const char *examples; /* `reach(10) … reach(9999), edge/2` */
} FoldSummary;

FoldSummary tally_summary(const FoldTally *tally, const Proofs *proofs, Arena *arena);

#endif
