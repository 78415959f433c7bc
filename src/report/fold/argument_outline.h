/* Which deductions of an argument are shown, in text and pictures alike. */
#ifndef REPORT_FOLD_ARGUMENT_OUTLINE_H
#define REPORT_FOLD_ARGUMENT_OUTLINE_H

#include "absences/blocked_rules.h"
#include "report/style.h"

/* One deduction, or several like ones that lead to the same step. */
typedef struct {
    IdVec members;          /* DeductionIds, ascending */
    IdVec premises;         /* earlier steps, ascending */
    IdVec passed;           /* DeductionIds, ascending, that are left out between those and it */
    bool is_folded;         /* as are one or more of its neighbours */
    BlockedRuleVec blocked; /* what nearly fired for its first member, and is not shown before */
} ArgumentStep;

typedef struct {
    const Deductions *deductions;
    const Style *style;
    World *world;            /* for the bodies of annotations; may be NULL */
    VEC(ArgumentStep) steps; /* the reader knows each by its index plus one */
    bool is_crowded;         /* it was too long to be shown whole */
    bool passes_unselected, passes_plumbing;
} ArgumentOutline;

typedef struct {
    uint32_t whole; /* an argument with more steps loses its plumbing */
    uint32_t most;  /* steps and folds, roughly */
} ArgumentRoom;

/* Unless the style unfolds, it also folds long runs of the same rules, and joins like deductions,
 * where there is room for them. */
ArgumentOutline argument_outline_new(Arena *arena, World *world, const Deductions *deductions,
                                     DeductionId last, const Style *style, ArgumentRoom room);

static inline const Deduction *step_deduction(const ArgumentOutline *outline, uint32_t step) {
    return &outline->deductions->list.items[outline->steps.items[step].members.items[0]];
}

/* Whether an earlier step that is not folded has the same statement. */
bool argument_repeats_rule(const ArgumentOutline *outline, uint32_t step);

/* The first step after the fold that starts at `first`. */
uint32_t argument_fold_end(const ArgumentOutline *outline, uint32_t first);

/* The atoms of that fold, if each follows from the one before and they are worth listing: see
 * run_is_worth_listing. Else none. */
SymbolVec argument_fold_run(Arena *arena, const ArgumentOutline *outline, uint32_t first);

#endif
