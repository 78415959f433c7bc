/* The answer set that the user saw, completed to a stable model. */
#ifndef MODELS_GIVEN_MODEL_H
#define MODELS_GIVEN_MODEL_H

#include "problem/variant.h"

typedef struct {
    Model model;
    bool has_others; /* the hidden atoms may be filled in in another way */
    Variant variant; /* whose models are the ways */
} GivenModel;

/* Reads the problem's model file and fills in the atoms that #show hid. If no stable model looks
 * like it, says why and gives STATUS_BAD_INPUT. Sentences for the reader are added to `notes`. */
Status given_model_load(Problem *problem, GivenModel *given, StringVec *notes);

#endif
