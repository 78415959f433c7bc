/* The exact test of `weak ≤ strong`. For order.c, which first tries cheaper ones. */
#ifndef ALGEBRA_EMBEDDING_H
#define ALGEBRA_EMBEDDING_H

#include "algebra/survey.h"

/* Neither cause is CAUSE_ONE. A survey of the two, which did not refute them, lets the search
 * scale; with NULL it starts at once, but suits only small budgets. */
Verdict embedding_search(CauseStore *store, const Survey *survey, Cause strong, Cause weak,
                         Budget *budget);

#endif
