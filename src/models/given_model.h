/* The answer set that the user saw, completed to a stable model. */
#ifndef MODELS_GIVEN_MODEL_H
#define MODELS_GIVEN_MODEL_H

#include "models/answer_file.h"
#include "models/candidate.h"

typedef struct {
    const char *file;
    const Sources *sources; /* that hold only this file */
    SavedAnswer answer;
    bool is_exact;    /* it has all that #show prints, where a list of atoms need not */
    Target target;    /* which is met by each way of filling in the hidden atoms */
    Model *model;     /* NULL if no stable model looks like it */
    bool held_values; /* see Nearest.holds_values */
    bool has_others;  /* it is known that there are several ways */
    bool is_doubtful; /* see Nearest.is_doubtful */
} GivenModel;

/* Reads the problem's model file. An incremental program gets the horizon of the answer, unless it
 * has one. `given` must not move afterwards. */
Status given_model_read(Problem *problem, GivenModel *given);

/* Whether it is an atom that #show hides, and that cannot be a printed term instead. */
bool listed_is_hidden_atom(const Program *program, Symbol listed);

/* Of an incremental program: at the answer's `query`, or else at the last step that it speaks of,
 * if it speaks of any. */
Status problem_hold_horizon(Problem *problem, const SavedAnswer *answer);

/* Looks for a stable model that looks like it, and so fills in the atoms that #show hid. */
Status given_model_complete(Problem *problem, GivenModel *given);

/* The candidate that is nearest to it. It is an error if the answer has nothing to do with the
 * program, or if there is no candidate. */
Status given_model_candidate(Problem *problem, const GivenModel *given, Candidate *candidate);

/* Says in short why it is no model, and gives STATUS_BAD_INPUT. */
Status given_model_refuse(Problem *problem, const GivenModel *given);

#endif
