/* The answer set that the user saw, completed to a stable model. */
#ifndef MODELS_GIVEN_MODEL_H
#define MODELS_GIVEN_MODEL_H

#include "models/answer_file.h"
#include "models/nearest.h"

typedef struct {
    const char *file;
    SavedAnswer answer;
    Target target; /* which is met by each way of filling in the hidden atoms */
    Model model;
    bool has_others; /* it is known that there are several ways */
    bool
        has_own_values; /* the theory's solver has chosen them, where the file does not give them */
} GivenModel;

/* Reads the problem's model file and fills in the atoms that #show hid. If no stable model looks
 * like it, says why and gives STATUS_BAD_INPUT. `given` must not move afterwards. */
Status given_model_load(Problem *problem, GivenModel *given);

#endif
