/* A program without requirements of other kinds lacks a model only if an atom depends on itself
 * through an odd number of negations. Many programs have such a loop among their predicates and
 * none among their atoms, so a suspected rule is confirmed on the ground program. */
#ifndef QUESTIONS_WHY_UNSAT_ODD_LOOPS_H
#define QUESTIONS_WHY_UNSAT_ODD_LOOPS_H

#include "questions/why_unsat/rulebook.h"

typedef struct {
    Table statements;      /* the indexes of the rules that negate on an odd loop of predicates */
    const char **listings; /* by index: statements that list the rule's ground edges, or NULL */
} LoopSuspects;

LoopSuspects odd_loops_suspect(const Rulebook *book);

/* Finds the instances on odd loops, and removes the suspected requirements that have none. */
Status odd_loops_confirm(Rulebook *book, const LoopSuspects *suspects);

/* `p depends on not q, q on p`; NULL if no loop is known for the instance. */
const char *odd_loop_words(const Rulebook *book, const NamedInstance *instance);

#endif
