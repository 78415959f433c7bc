/* The rules of --with. They are read last, so the other rules keep their numbers. */
#ifndef QUESTIONS_WHAT_IF_ADDITIONS_H
#define QUESTIONS_WHAT_IF_ADDITIONS_H

#include "problem/problem.h"

/* The problem with the rules added, each of which may lack its final dot. Of its warnings, only
 * those about them are passed on. An incremental program must know its horizon, and keeps it.
 *
 * In the part `base` a rule could not see the atoms of any later step. So unless the texts name
 * parts themselves, one that mentions the parameter of the steps goes into each step, and one that
 * reads what the steps define is grounded once, at the horizon; `notes` say so. It is an error if
 * the program would need its head sooner. Under --part the horizon is after the last part. */
Status problem_with_rules(const Problem *problem, const StringVec *rules, StringVec *notes,
                          Problem **extended);

#endif
