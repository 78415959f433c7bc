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
    bool is_lone;          /* see PAIRING_LONE */
    uint32_t unlikeness;   /* of two atoms that it takes for a pair */
    uint32_t most_samples; /* for its group */
} AttemptEnd;

/* Whether the conjunct is a comparison that fails since its sides are the same. */
bool comparison_is_reflexive(Symbols *symbols, const Conjunct *conjunct, const Symbol *bindings);

/* Whether it compares terms of different shapes: `big < 5`, `move(a) = paint(X)`. */
bool comparison_is_misshapen(Symbols *symbols, const Conjunct *conjunct, const Symbol *bindings);

/* Whether another conjunct stands for the same atom as that at `position`. */
bool atom_is_repeated(Symbols *symbols, const Conjunction *conjunction, uint32_t position,
                      const Symbol *bindings);

/* Counts the attempt, and copies it to `arena` if it is among the nearest. */
void attempts_offer(Attempts *attempts, Arena *arena, const AttemptEnd *outcome);

#endif
