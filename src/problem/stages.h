/* Finding the possible atoms of a program that may not finish grounding. */
#ifndef PROBLEM_STAGES_H
#define PROBLEM_STAGES_H

#include "problem/cost.h"
#include "solver/growth.h"

/* Beyond this many steps, a minute or more, clingo is not asked to ground a statement. */
#define HOPELESS_STEPS 5e8

typedef struct {
    Universe *universe;
    Table unfinished;      /* the indexes of the rules that clingo was at when it passed a limit */
    Table hopeless;        /* and of those that it was not asked to ground */
    const Growth *runaway; /* may be NULL */
    const Solution *run;   /* of the whole program, if that is what gave the atoms; else NULL */
} Progress;

/* When work that begins now must end, on guard_clock: after half of what is left of the user's
 * time, or else after a few seconds, and more for a long program. */
double phase_deadline(const Problem *problem);

/* As many of the rules as can be grounded in a few such phases. Who `is_hurried` would rather
 * ground them in several stages than wait for them all. */
Status ground_in_stages(Problem *problem, bool is_hurried, Progress *reach);

#endif
