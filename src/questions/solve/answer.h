/* The answer of `solve` is ExplainedModels. */
#ifndef QUESTIONS_SOLVE_ANSWER_H
#define QUESTIONS_SOLVE_ANSWER_H

#include "analysis/explanation.h"
#include "questions/question.h"

typedef struct {
    VEC(Explanation) models; /* each with all its atoms */
    StringVec notes;
} ExplainedModels;

Wording solve_word;
JsonMembers solve_write_json;

#endif
