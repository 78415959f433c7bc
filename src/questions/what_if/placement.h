/* Where an added rule belongs in a program with parts. In the part `base`, where clingo would put
 * it, it could not see the atoms of any later step. */
#ifndef QUESTIONS_WHAT_IF_PLACEMENT_H
#define QUESTIONS_WHAT_IF_PLACEMENT_H

#include "problem/problem.h"

/* Gives each statement of the inputs' texts its part, unless they name parts themselves. One that
 * mentions the parameter of the steps goes into each step, and one that reads what the steps define
 * is grounded once, at the horizon. It is an error if the program would need its head sooner.
 * Under --part no name is a parameter, and the horizon is after the last part. */
Status place_among_steps(const Problem *problem, ProgramInput *inputs, uint32_t count,
                         StringVec *notes);

#endif
