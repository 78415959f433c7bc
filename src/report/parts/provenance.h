/* Why an answer is about this model. */
#ifndef REPORT_PARTS_PROVENANCE_H
#define REPORT_PARTS_PROVENANCE_H

#include "models/model_choice.h"

/* Sentences for the reader; none if it is the model that anyone would expect. That a candidate
 * stands in comes first. */
StringVec provenance_notes(Arena *arena, const Provenance *provenance);

/* "the nearest candidate. It breaks …", where one stands in for a model. */
const char *candidate_words(Arena *arena, const Provenance *provenance);

/* Only which answer of the file it is, where there is doubt. */
StringVec saved_answer_notes(Arena *arena, const Problem *problem, const GivenModel *given);

#endif
