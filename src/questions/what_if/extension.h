/* A problem with more rules. They are read last, so the other rules keep their numbers. */
#ifndef QUESTIONS_WHAT_IF_EXTENSION_H
#define QUESTIONS_WHAT_IF_EXTENSION_H

#include "problem/problem.h"

/* A rule may lack its final dot. Of the new problem's warnings, only those about the new rules are
 * passed on. An incremental program must know its horizon, and keeps it; `notes` then say where
 * the rules are grounded. */
Status problem_extend(const Problem *problem, const StringVec *rules, StringVec *notes,
                      Problem **extended);

#endif
