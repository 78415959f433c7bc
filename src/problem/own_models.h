/* Questions are put to clingo in variants of the program. Some programs are *fragile*: a rule that
 * derives nothing of theirs can still change their models. What a variant says of such a program is
 * then held to the models of the program as written, if those are few enough to list. */
#ifndef PROBLEM_OWN_MODELS_H
#define PROBLEM_OWN_MODELS_H

#include "problem/problem.h"

/* What makes the program fragile, or NULL: a disjunction that can lose instances
 * (ground/lost_instances.h), or an #external that rests on earlier steps (ground/externals.h). */
const Statement *program_fragile_statement(const Program *program);

/* Says at that statement what is in doubt, since only a variant has denied it. */
void report_fragility(const Problem *problem, Severity severity, const char *doubt);

/* All the models at the problem's horizon, whatever they cost and whatever is assumed, unless the
 * solution is not `exhausted`. `edits` may be NULL. */
Status own_models_list(const Problem *problem, Arena *arena, const Edits *edits,
                       Objective objective, Solution *solution);

#endif
