/* The answer of `solve` is ExplainedModels. */
#ifndef QUESTIONS_SOLVE_ANSWER_H
#define QUESTIONS_SOLVE_ANSWER_H

#include "questions/question.h"
#include "report/explanation.h"

/* A hidden atom that only one of two models has. */
typedef struct {
    Symbol atom;
    bool is_in_later;
    bool is_chosen;             /* by a choice, a disjunction or an #external */
    const Statement *statement; /* that gives it there */
} HiddenDifference;

/* A model that #show prints just like an earlier one. */
typedef struct {
    uint32_t earlier, later;           /* indexes */
    VEC(HiddenDifference) differences; /* the chosen atoms first */
} Lookalike;

typedef VEC(Explanation) ExplanationVec;
typedef VEC(Lookalike) LookalikeVec;

LookalikeVec find_lookalike_models(Arena *arena, const ExplanationVec *models);

typedef struct {
    ExplanationVec models; /* each with all its atoms */
    LookalikeVec lookalikes;
    StringVec notes;
} ExplainedModels;

Wording solve_word;
JsonMembers solve_write_json;

#endif
