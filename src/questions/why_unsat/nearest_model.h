/* The nearest thing to a model: a stable model of the program without as few ground instances of
 * its requirements as possible. */
#ifndef QUESTIONS_WHY_UNSAT_NEAREST_MODEL_H
#define QUESTIONS_WHY_UNSAT_NEAREST_MODEL_H

#include "questions/why_unsat/rulebook.h"

typedef struct {
    Model model;
    SymbolVec violated; /* the names of those instances, in order; none if no model was found */
    bool is_nearest;    /* it is proved that none violates fewer */
} NearestModel;

/* The effort is bounded, by a count of clingo's conflicts. */
Status nearest_model_find(const Rulebook *book, NearestModel *nearest);

#endif
