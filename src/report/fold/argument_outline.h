/* Which deductions of an argument are shown, in text and pictures alike. */
#ifndef REPORT_FOLD_ARGUMENT_OUTLINE_H
#define REPORT_FOLD_ARGUMENT_OUTLINE_H

#include "absences/blocked_rules.h"

/* One deduction, or several like ones that lead to the same step. */
typedef struct {
    IdVec members;          /* DeductionIds, ascending */
    IdVec premises;         /* earlier steps, ascending */
    bool is_folded;         /* as are one or more of its neighbours */
    BlockedRuleVec blocked; /* what nearly fired for its first member, and is not shown before */
} ArgumentStep;

typedef struct {
    const Deductions *deductions;
    VEC(ArgumentStep) steps; /* the reader knows each by its index plus one */
} ArgumentOutline;

/* It has about `room` steps and folds. Unless `is_plain`, it also folds long runs of the same
 * rules, and joins like deductions, where there is room for them. */
ArgumentOutline argument_outline_new(Arena *arena, const Deductions *deductions, DeductionId last,
                                     uint32_t room, bool is_plain);

static inline const Deduction *step_deduction(const ArgumentOutline *outline, uint32_t step) {
    return &outline->deductions->list.items[outline->steps.items[step].members.items[0]];
}

/* The first step after the fold that starts at `first`. */
uint32_t argument_fold_end(const ArgumentOutline *outline, uint32_t first);

#endif
