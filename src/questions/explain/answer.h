/* The answer of `explain` is an Explanation. */
#ifndef QUESTIONS_EXPLAIN_ANSWER_H
#define QUESTIONS_EXPLAIN_ANSWER_H

#include "models/model_choice.h"
#include "questions/question.h"

extern const Question EXPLAIN_QUESTION;

/* The answer for atoms of a model that is chosen already. */
Status explain_in(const ChosenWorld *chosen, uint32_t most_causes, Explanation *explanation);

/* The instance that holds, of an answer about a conjunction. */
const char *explain_conjunction_words(Arena *arena, const Explanation *explanation);

/* The findings about the `shown` steps, or about any if that is NULL. */
void explain_word_findings(Document *document, const Explanation *explanation, const Table *shown);

Wording explain_word;
Painting explain_paint;
Telling explain_tell;
JsonMembers explain_write_json;

#endif
