/* The answer of `steps` is an Iteration. */
#ifndef QUESTIONS_STEPS_ANSWER_H
#define QUESTIONS_STEPS_ANSWER_H

#include "paper/iteration.h"
#include "questions/question.h"

Wording steps_word;
JsonMembers steps_write_json;

#endif
