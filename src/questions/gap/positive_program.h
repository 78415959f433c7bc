/* The positive program that the paper's translation to an annotated program starts from. */
#ifndef QUESTIONS_GAP_POSITIVE_PROGRAM_H
#define QUESTIONS_GAP_POSITIVE_PROGRAM_H

#include "paper/ground_reduct.h"

/* The program as written, if its rules are ground and made of atoms alone; nothing is solved then.
 * Otherwise, or if the user speaks of a model or has goals, as ground_reduct_choose. */
Status positive_program_of(Problem *problem, const StringVec *goals, GroundReduct *ground);

#endif
