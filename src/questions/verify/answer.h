/* The answer of `verify` is a Verification. */
#ifndef QUESTIONS_VERIFY_ANSWER_H
#define QUESTIONS_VERIFY_ANSWER_H

#include "questions/question.h"
#include "questions/verify/verification.h"

Wording verify_word;
JsonMembers verify_write_json;

const char *failure_words(Arena *arena, const World *world, const Failure *failure);

/* NULL if the failure has none. */
const char *inequality_words(Arena *arena, const World *world, const Failure *failure);

#endif
