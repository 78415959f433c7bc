/* Solving a problem, with rules added that select among its models. */
#ifndef ANALYSIS_EXTRA_RULES_H
#define ANALYSIS_EXTRA_RULES_H

#include "analysis/problem.h"

/* Rules that join the program for one run. An incremental program grounds them once, at the horizon
 * where it stops by itself, so they select among its models and never make it run on. */
typedef struct {
    Text text;
    const Symbols *symbols;
    const char *when;   /* a body literal that is true only at the horizon */
    bool has_externals; /* some #external may be true */
} ExtraRules;

/* The priority of an added objective that outranks the program's own. */
enum { TOP_PRIORITY = INT32_MAX };

/* Starts with the constraints of --assume. It may have to solve, to find the horizon. */
Status problem_begin_rules(Problem *problem, Arena *arena, ExtraRules *rules);

/* `head :- body.`, where an empty head makes a constraint. */
void extra_rule(ExtraRules *rules, const char *head, const char *body);

/* `:~ body. [1@priority, tuple]` */
void extra_penalty(ExtraRules *rules, int32_t priority, const char *tuple, const char *body);

/* A body literal that says whether some atom matches `pattern`, or none does. */
const char *extra_test(const ExtraRules *rules, const Term *pattern, bool holds);

/* `-p(X0,X1)`. Without arguments it is `p()`: the atom p, even where p is also a #const. */
const char *extra_any_atom(const ExtraRules *rules, Signature signature);

/* solver_run with `rules` as the extra text. NULL stands for only those of --assume. */
Status problem_solve(Problem *problem, Arena *arena, ExtraRules *rules, SolveRequest request,
                     Solution *solution);

#endif
