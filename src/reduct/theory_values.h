/* The values that the theory's solver gave to its variables. */
#ifndef REDUCT_THEORY_VALUES_H
#define REDUCT_THEORY_VALUES_H

#include "solver/model.h"

/* "a = 0, (b,1) = 3", for the variables in the text of a ground theory atom, or of a rule with one;
 * NULL for none. */
const char *theory_values_words(Arena *arena, Symbols *symbols, const TheoryValues *assignment,
                                Slice atom);

#endif
