/* Testing which facts a conflict needs, by grounding once more with every fact optional. */
#ifndef QUESTIONS_WHY_UNSAT_NEEDED_FACTS_H
#define QUESTIONS_WHY_UNSAT_NEEDED_FACTS_H

#include "analysis/standing/grounded.h"
#include "analysis/standing/input_facts.h"

/* Reduces `facts` to those that the instances of the conflict need, whichever others are left out,
 * and finds the decisive ones. It leaves them as they are where the budget is too small for that.
 */
Status needed_facts_find(Problem *problem, const World *world, const IdVec *conflict,
                         InputFactVec *facts, bool *is_minimal);

#endif
