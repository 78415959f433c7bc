/* The answer of `why-unsat` is a Diagnosis. */
#ifndef QUESTIONS_WHY_UNSAT_ANSWER_H
#define QUESTIONS_WHY_UNSAT_ANSWER_H

#include "absences/rejection.h"
#include "questions/question.h"
#include "questions/why_unsat/diagnosis.h"

StringVec diagnosis_notes(Arena *arena, const Diagnosis *diagnosis);

Wording why_unsat_word;
Painting why_unsat_paint;
JsonMembers why_unsat_write_json;

void why_unsat_tell(struct Story *story, const Diagnosis *diagnosis);
void rejection_tell(struct Story *story, const Rejection *rejection, const StringVec *notes);

#endif
