/* Choosing the model that a question is answered in. */
#ifndef MODELS_MODEL_CHOICE_H
#define MODELS_MODEL_CHOICE_H

#include "models/given_model.h"
#include "problem/body_instance.h"

/* An atom, a pattern or a signature that the user asked about. It holds if some atom matches. Or
 * else a conjunction, which holds if some instance does. */
typedef struct {
    const char *text;
    const Term *pattern; /* NULL for a conjunction */
    Literals conjunction;
} Goal;

typedef VEC(Goal) GoalVec;

typedef enum { GOALS_FALSE, GOALS_TRUE } GoalTruth;

/* What --answer counted, under an objective. */
typedef enum { COUNTED_NOTHING, COUNTED_OPTIMAL, COUNTED_IMPROVING } Counted;

/* How a model came to be chosen, as far as a reader should be told. */
typedef struct {
    const Problem *problem;
    const GivenModel *given;    /* NULL unless it is a saved answer */
    const Candidate *candidate; /* NULL unless it stands in for a model */
    Counted counted;
    /* What a search that was cut short found first; else NULL. If it is optimal, more were wanted.
     */
    const Model *cut_short;
    bool timed_out, is_narrowed; /* as in Solution */

    GoalTruth wanted;
    GoalVec met, unmet; /* in the chosen model */
    const Model *model;
    const Model *first;  /* that it was preferred to; else NULL */
    GoalVec unmet_first; /* in that */
    bool is_unsettled;   /* the search for a model that meets more was cut short */
    bool is_doubtful;    /* or else it cannot be trusted: see Nearest */
} Provenance;

typedef struct {
    ModelVec models; /* at least one */
    bool exhausted;  /* there are no others, or no other optimal ones */
    Provenance provenance;
} ChosenModels;

/* The model that the user named; else clingo's first `most` models that agree with the
 * assumptions, or optimal ones; ALL_MODELS is allowed. STATUS_WRONG_PREMISE if there is none,
 * unless the problem relaxes. */
Status choose_models(Problem *problem, uint32_t most, ChosenModels *chosen);

/* Call it before solving: see problem_resolve_atom. */
Status problem_read_goals(Problem *problem, const StringVec *texts, GoalVec *goals);

/* The same, but one conjunction may take the place of all the atoms. */
Status problem_read_goals_or_conjunction(Problem *problem, const StringVec *texts, GoalVec *goals);

static inline bool goals_are_conjunction(const GoalVec *goals) {
    return goals->count == 1 && goals->items[0].pattern == NULL;
}

typedef struct {
    World *world;
    World *first;          /* that of the first model, which may be the same */
    SymbolVec atoms;       /* the true ones that match the goals that are met, in the order asked */
    BodyInstance instance; /* of a conjunction that holds */
    Provenance provenance;
} ChosenWorld;

/* Whether a goal holds in that world, and by which atoms. A conjunction also sets its instance. */
Status goal_match(Arena *arena, const Goal *goal, ChosenWorld *chosen, SymbolVec *matches,
                  bool *holds);

/* The first model of choose_models, if it meets every goal. Otherwise one that meets as many as
 * can be met together, and is the best such. STATUS_WRONG_PREMISE if there are goals, and no model
 * meets any. */
Status choose_world(Problem *problem, const GoalVec *goals, GoalTruth wanted, ChosenWorld *chosen);

/* "a is true", "a and b are false": for diagnostics, and for the notes that say the same. */
const char *goals_clause(Arena *arena, const GoalVec *goals, bool truth);

/* The command for goals that are not as wanted. */
const char *goals_advice(const GoalVec *goals, GoalTruth wanted);

#endif
