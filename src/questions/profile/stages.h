/* Finding the possible atoms of a program that may not finish grounding. */
#ifndef QUESTIONS_PROFILE_STAGES_H
#define QUESTIONS_PROFILE_STAGES_H

#include "questions/profile/cost.h"
#include "solver/growth.h"

/* Beyond this many steps, a minute or more, clingo is not asked to ground a statement. */
#define HOPELESS_STEPS 5e8

typedef struct {
    Universe *universe;
    Table unfinished;      /* the indexes of the rules that clingo was at when it passed a limit */
    const Growth *runaway; /* may be NULL */
} Progress;

/* As many of the rules as can be grounded. `seconds` is the user's limit, or 0. */
Status ground_in_stages(Problem *problem, double seconds, Progress *reach);

#endif
