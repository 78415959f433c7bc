/* The answer of `why-not` is a WhyNot. */
#ifndef QUESTIONS_WHY_NOT_ANSWER_H
#define QUESTIONS_WHY_NOT_ANSWER_H

#include "questions/question.h"
#include "questions/why_not/why_not.h"

/* The reasons of all its absences. */
IdVec why_not_roots(Arena *arena, const WhyNot *answer);

/* Whether an argument rules out each. Root causes would then only blame what else was chosen. */
bool why_not_is_argued(const WhyNot *answer);

Wording why_not_word;
Painting why_not_paint;
JsonMembers why_not_write_json;

#endif
