/* Ending a search that would go on for ever, since it has to refute a count. */
#ifndef PROBLEM_SHORTCUT_H
#define PROBLEM_SHORTCUT_H

#include "problem/grounded.h"

/* For a run whose models are all models of the problem, and have an instance of `conjunction`,
 * which may be empty. It lives in the problem's arena. */
const Shortcut *problem_shortcut(Problem *problem, Literals conjunction);

#endif
