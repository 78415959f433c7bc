/* The answer of `why-not`: what the reports and the pictures show. */
#ifndef QUESTIONS_WHY_NOT_WHY_NOT_H
#define QUESTIONS_WHY_NOT_WHY_NOT_H

#include "models/model_choice.h"
#include "standings/standing.h"
#include "warnings/pitfalls.h"

/* A conjunction, by the instance that comes nearest to holding in this model. */
typedef struct {
    NearMiss nearest;      /* its missing atoms have the reasons of the absence */
    AtomCausesVec present; /* its atoms under `not` that are true */
} Apart;

/* An atom, a pattern or a signature that was asked about, and that no true atom matches. Under
 * --rule, the instances of a statement that do not fire. */
typedef struct {
    const char *text;
    IdVec reasons;      /* one for each value of its pools and intervals */
    const char *firing; /* of a statement: an instance that does fire; else NULL */
    const Apart *apart; /* NULL unless it is a conjunction, which is then the only absence */
} Absence;

typedef struct {
    Reasons *reasons;
    VEC(Absence) absences; /* at least one */
    Standings standings;   /* one for each absence */
    const Pitfalls *hints;
    StringVec notes; /* sentences for the reader, such as why this model was chosen */
} WhyNot;

/* In clingo's first model, or else in one that lacks the goals. STATUS_WRONG_PREMISE if every model
 * has them all. */
Status why_not(Problem *problem, const GoalVec *goals, uint32_t most_causes, WhyNot *answer);

/* The same, for goals that are a conjunction. */
Status why_not_conjunction(Problem *problem, const GoalVec *goals, uint32_t most_causes,
                           WhyNot *answer);

/* For the rules at `FILE:LINE`, in clingo's first model. STATUS_WRONG_PREMISE if all their
 * instances fire. */
Status why_not_rule(Problem *problem, const char *place, uint32_t most_causes, WhyNot *answer);

#endif
