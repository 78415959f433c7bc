/* Of the attempts that a join makes, keeping a few samples of those that fail least. */
#ifndef ABSENCES_NEAREST_H
#define ABSENCES_NEAREST_H

#include "absences/attempts.h"

/* How one attempt ended. */
typedef struct {
    Symbols *symbols;
    Trial trial;
    const Symbol *bindings;
    const IdVec *failed; /* positions in the conjunction */
    bool fail_jointly;
    uint32_t most_samples; /* for its group */
} Outcome;

/* Counts the attempt, and copies it to `arena` if it is among the nearest. */
void attempts_offer(Attempts *attempts, Arena *arena, const Outcome *outcome);

#endif
