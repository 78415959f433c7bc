/* The answer of `why-unsat` is a Diagnosis. */
#ifndef QUESTIONS_WHY_UNSAT_ANSWER_H
#define QUESTIONS_WHY_UNSAT_ANSWER_H

#include "questions/question.h"
#include "questions/why_unsat/diagnosis.h"

/* Then most of the story is in the background, and its proofs are shown. */
static inline bool diagnosis_is_brief(const Diagnosis *diagnosis) {
    const uint32_t count = diagnosis->deductions.list.count;
    return count <= 3 && diagnosis->deductions.list.items[count - 1].kind != DEDUCTION_SEARCH;
}

StringVec diagnosis_notes(Arena *arena, const Diagnosis *diagnosis);

Wording why_unsat_word;
Painting why_unsat_paint;
JsonMembers why_unsat_write_json;

#endif
