/* The answer of `steps` is an Iteration. */
#ifndef QUESTIONS_STEPS_ANSWER_H
#define QUESTIONS_STEPS_ANSWER_H

#include "paper/iteration.h"
#include "questions/question.h"

/* Why the next round is missing; NULL if it changes nothing. */
const char *iteration_end_words(Arena *arena, const Iteration *iteration);

Wording steps_word;
JsonMembers steps_write_json;

#endif
