/* Why an answer is about this model. */
#ifndef REPORT_PARTS_PROVENANCE_H
#define REPORT_PARTS_PROVENANCE_H

#include "models/model_choice.h"

/* Sentences for the reader; none if it is the model that anyone would expect. */
StringVec provenance_notes(Arena *arena, const Provenance *provenance);

#endif
