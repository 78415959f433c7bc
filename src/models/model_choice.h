/* Choosing the model that a question is answered in. */
#ifndef MODELS_MODEL_CHOICE_H
#define MODELS_MODEL_CHOICE_H

#include "problem/variant.h"
#include "problem/world.h"

typedef struct {
    ModelVec models; /* at least one */
    bool exhausted;  /* there are no others, or no other optimal ones */
    StringVec notes; /* sentences for the reader, such as that the search was cut short */
    const Variant *completions; /* of a saved answer, if hidden atoms may differ; else NULL */
} ChosenModels;

/* The model that the user named; else clingo's first `most` models that agree with the
 * assumptions, or optimal ones; ALL_MODELS is allowed. STATUS_WRONG_PREMISE if there is none. */
Status choose_models(Problem *problem, uint32_t most, ChosenModels *chosen);

/* An atom, a pattern or a signature that the user asked about. It holds if some atom matches. */
typedef struct {
    const char *text;
    const Term *pattern;
} Goal;

typedef VEC(Goal) GoalVec;

/* Call it before solving: see problem_atom_for. */
Status problem_read_goals(Problem *problem, const StringVec *texts, GoalVec *goals);

typedef enum { GOALS_FALSE, GOALS_TRUE } GoalTruth;

typedef struct {
    World *world;
    GoalVec met;     /* the goals that are as wanted in it */
    SymbolVec atoms; /* the true atoms that match those, in the order asked and without repeats */
    StringVec notes; /* why this model, and which goals it does not meet */
} ChosenWorld;

/* The first model of choose_models, if it meets every goal. Otherwise one that meets as many as
 * can be met together, and is the best such. STATUS_WRONG_PREMISE if there are goals, and no model
 * meets any. */
Status choose_world(Problem *problem, const GoalVec *goals, GoalTruth wanted, ChosenWorld *chosen);

#endif
