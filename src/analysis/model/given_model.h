/* The answer set that the user saw, completed to a stable model. */
#ifndef ANALYSIS_MODEL_GIVEN_MODEL_H
#define ANALYSIS_MODEL_GIVEN_MODEL_H

#include "analysis/problem.h"

/* Reads the problem's model file and fills in the atoms that #show hid. If no stable model looks
 * like it, says why and gives STATUS_BAD_INPUT. Sentences for the reader are added to `notes`. */
Status given_model_load(Problem *problem, Model *model, StringVec *notes);

#endif
