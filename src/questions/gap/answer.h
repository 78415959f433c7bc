/* The answer of `gap` is a GroundReduct. */
#ifndef QUESTIONS_GAP_ANSWER_H
#define QUESTIONS_GAP_ANSWER_H

#include "paper/ground_reduct.h"
#include "questions/question.h"

Wording gap_word;
JsonMembers gap_write_json;

#endif
