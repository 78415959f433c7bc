/* The rules that nearly fired. A step of an argument that says "nothing else derives this" passes
 * over the rules that might have, and one of those is often the bug. */
#ifndef ABSENCES_BLOCKED_RULES_H
#define ABSENCES_BLOCKED_RULES_H

#include "absences/reasons.h"
#include "argument/deductions.h"

/* The instance of one statement that comes nearest to deriving what a support is about. */
typedef struct {
    const Statement *statement;
    /* If it is in the ground program: the instance, and the premises that make its body false. */
    const Cited *cited;
    IdVec premises;
    /* Otherwise why grounding dropped it. Its missing atoms have no reasons. NULL if that was not
     * found within the budget. */
    const NearMiss *miss;
    uint32_t faults;    /* its literals that fail */
    DeductionId latest; /* the last of its premises; 0 if it has none */
} BlockedRule;

typedef VEC(BlockedRule) BlockedRuleVec;

/* All its searches share one budget. */
typedef struct BlockedRuleFinder BlockedRuleFinder;

BlockedRuleFinder *blocked_rule_finder_new(Arena *arena, const Deductions *deductions);

/* One for each of the nearest few statements, in that order. None unless the deduction is a
 * support. */
BlockedRuleVec blocked_rules_of(BlockedRuleFinder *finder, const Deduction *deduction);

#endif
