/* Testing which facts a conflict needs, by grounding once more with every fact optional. */
#ifndef QUESTIONS_WHY_UNSAT_NEEDED_FACTS_H
#define QUESTIONS_WHY_UNSAT_NEEDED_FACTS_H

#include "questions/why_unsat/diagnosis.h"

/* Reduces the foundation's facts to those that the instances of the conflict need, whichever others
 * are left out, and finds the decisive ones. Where the budget is too small, it changes nothing. */
Status needed_facts_find(Diagnosis *diagnosis, const IdVec *conflict);

#endif
