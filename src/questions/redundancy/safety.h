/* Whether acting on a finding keeps every stable model. A finding itself is about causal values in
 * one model, which says little about that. */
#ifndef QUESTIONS_REDUNDANCY_SAFETY_H
#define QUESTIONS_REDUNDANCY_SAFETY_H

#include "problem/problem.h"
#include "problem/world.h"
#include "redundancy/finding.h"

/* Sets the safety of each finding of that world, all of whose atoms must have been expanded. */
Status safety_judge(Problem *problem, const World *world, Findings *findings);

#endif
