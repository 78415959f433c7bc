/* The answer of `check`. */
#ifndef QUESTIONS_CHECK_ANSWER_H
#define QUESTIONS_CHECK_ANSWER_H

#include "questions/question.h"
#include "warnings/pitfalls.h"

typedef struct {
    Pitfalls warnings;
    const Universe *universe;
    SignatureVec undefined;            /* read, but neither derived nor declared by #defined */
    VEC(const Statement *) ungrounded; /* rules that would take clingo too long, or did */
} Checkup;

Wording check_word;
JsonMembers check_write_json;

#endif
