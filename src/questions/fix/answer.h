/* The answer of `fix` is its Remedies. */
#ifndef QUESTIONS_FIX_ANSWER_H
#define QUESTIONS_FIX_ANSWER_H

#include "questions/question.h"
#include "repairs/search.h"

/* One sentence on what it changes. */
Sentence fix_sentence(Arena *arena, const Fix *fix);

StringVec remedies_notes(Arena *arena, const Remedies *remedies);

Wording fix_word;
JsonMembers fix_write_json;

#endif
