/* Why an answer is about this model. */
#ifndef REPORT_PARTS_SELECTION_H
#define REPORT_PARTS_SELECTION_H

#include "models/model_choice.h"

/* Sentences for the reader; none if it is the model that anyone would expect. */
StringVec selection_notes(Arena *arena, const Selection *selection);

#endif
