/* Rules whose grounding may never end, such as `p(X+1) :- p(X).` This is a guess from their shape,
 * good for a hint and for a default, and never a reason to refuse a program. */
#ifndef SOLVER_RUNAWAY_H
#define SOLVER_RUNAWAY_H

#include "syntax/program.h"

typedef struct {
    const Statement *rule; /* it builds new terms from its own predicate; NULL if none does */
    bool is_unchecked;     /* its body holds nothing else that could stop it */
} Runaway;

Runaway program_runaway(const Program *program);

#endif
