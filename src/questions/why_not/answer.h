/* The answer of `why-not` is a WhyNot. */
#ifndef QUESTIONS_WHY_NOT_ANSWER_H
#define QUESTIONS_WHY_NOT_ANSWER_H

#include "questions/question.h"
#include "questions/why_not/why_not.h"
#include "report/parts/reason_rows.h"

/* The reasons of all its absences. */
IdVec why_not_roots(Arena *arena, const WhyNot *answer);

/* Whether an argument rules out each. Root causes would then only blame what else was chosen. */
bool why_not_is_argued(const WhyNot *answer);

/* The trees of those reasons. */
void why_not_add_trees(Document *document, const WhyNot *answer, ReasonWriter *writer);

/* For a document that is begun. */
void why_not_word_conjunction(Document *document, const WhyNot *answer);

Wording why_not_word;
Painting why_not_paint;
Telling why_not_tell;
JsonMembers why_not_write_json;

#endif
