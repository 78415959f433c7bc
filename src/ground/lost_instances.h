/* clingo, from 5.4 to 5.8 at least, can lose instances of the rules in a recursion that passes
 * through a disjunction with a condition, a pool or an interval. It takes
 *
 *     { q(2) }.    q(X) ; p(X) : u :- e(X), q(X).    e(X) :- q(X), #sum { 1 } != X.
 *
 * to have the model `q(2)`, without `e(2)`. Which instances are lost depends on the other rules and
 * on their spelling, so in such a program the meaning of the rules proves nothing about its models.
 */
#ifndef GROUND_LOST_INSTANCES_H
#define GROUND_LOST_INSTANCES_H

#include "syntax/program.h"

/* The first such disjunction, or NULL. */
const Statement *program_losing_disjunction(const Program *program);

/* Refuses a question about a program that has one. `symptom` says what is amiss. */
Status refuse_for_lost_instances(Diagnostics *diagnostics, const Program *program,
                                 const char *symptom);

#endif
