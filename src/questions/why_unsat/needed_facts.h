/* The input facts that a conflict needs.
 *
 * Deleting facts would mislead: with no colours at all, no graph can be coloured. So a fact that is
 * not needed becomes a choice, and the conflict has to stand whether it is true or false. */
#ifndef QUESTIONS_WHY_UNSAT_NEEDED_FACTS_H
#define QUESTIONS_WHY_UNSAT_NEEDED_FACTS_H

#include "questions/why_unsat/culprits.h"

/* Fills in the conflict's facts, and makes the enforcement assert only those. Neither changes if
 * clingo cannot ground the program with the choices.
 * `seconds_spent` on the program so far sets its patience, and `notes` say what it gave up. */
Status needed_facts_find(const Rulebook *book, double seconds_spent, Enforcement *enforcement,
                         Conflict *conflict, StringVec *notes);

#endif
