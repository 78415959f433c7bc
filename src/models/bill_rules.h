/* The rules behind some tuples of a bill: those in a proof of each atom that they rest on. A rule
 * that derives an atom for each tuple says what is paid for, where one that derives a few for them
 * all only sets the scene; so the rules are ranked by their instances in those proofs. */
#ifndef MODELS_BILL_RULES_H
#define MODELS_BILL_RULES_H

#include "models/bill_comparison.h"

typedef struct {
    const Statement *statement;
    uint32_t instances;
    Symbol example; /* an atom that it derives */
    bool is_direct; /* the objective reads such an atom */
} BillRule;

typedef struct {
    VEC(BillRule) list; /* those that are direct first, then by instances; no facts */
    bool is_sample;     /* of a statement with very many tuples, only some were followed */
} BillRules;

/* Behind the tuples that have a weight. */
Status rules_behind_bill(Arena *arena, const Bill *bill, BillRules *rules);

/* Behind the tuples that differ at the leading level. An atom whose absence one model pays for is
 * followed in the other. */
Status rules_behind_difference(Arena *arena, const BillComparison *comparison, BillRules *rules);

#endif
