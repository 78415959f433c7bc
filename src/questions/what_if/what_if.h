/* What changes for an atom when labels are set to 0 and rules are added. */
#ifndef QUESTIONS_WHAT_IF_WHAT_IF_H
#define QUESTIONS_WHAT_IF_WHAT_IF_H

#include "problem/problem.h"
#include "questions/what_if/comparison.h"

typedef struct {
    StringVec goals;   /* atoms, patterns or signatures */
    StringVec without; /* labels */
    StringVec with;    /* rules */
    uint32_t most_causes;
} WhatIfQuestion;

/* A goal that no atom of the new model matches. */
typedef struct {
    const char *text;
    bool was_met;
    Verdict is_possible; /* in another model of the changed program */
    Symbol atom;         /* as a pattern; NO_SYMBOL if it has a pool, or arithmetic on a variable */
} UnmetGoal;

typedef struct {
    WhatIfQuestion question;
    World *before;
    World *after; /* NULL if no model is left; the fields from `is_closest` on are then empty */
    const char *scope; /* see problem_scope_words */
    StringVec notes;
    bool is_closest; /* false if the search for a closer model was cut short */
    VEC(CauseComparison) atoms;
    VEC(UnmetGoal) unmet;
    SymbolVec became_true, became_false; /* sorted by name */
} WhatIf;

Status what_if(Problem *problem, const WhatIfQuestion *question, WhatIf *answer);

#endif
