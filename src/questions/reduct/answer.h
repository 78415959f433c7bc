/* The answer of `reduct` is a GroundReduct. */
#ifndef QUESTIONS_REDUCT_ANSWER_H
#define QUESTIONS_REDUCT_ANSWER_H

#include "paper/ground_reduct.h"
#include "questions/question.h"

Wording reduct_word;
JsonMembers reduct_write_json;

#endif
