/* The answer of `redundancy` is a Redundancy. */
#ifndef QUESTIONS_REDUNDANCY_ANSWER_H
#define QUESTIONS_REDUNDANCY_ANSWER_H

#include "questions/question.h"
#include "questions/redundancy/redundancy.h"

Wording redundancy_word;
Painting redundancy_paint;
JsonMembers redundancy_write_json;

#endif
