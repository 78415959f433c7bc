/* What gives a wrong model away. */
#ifndef EXPECTATIONS_TELLTALE_H
#define EXPECTATIONS_TELLTALE_H

#include "models/answer_file.h"

/* `at(a,1), at(b,1)`: a few literals that hold in the model which shows these atoms, and together
 * in none of the answers. Atoms are preferred to absences. NULL if there are no answers, or no such
 * short conjunction is found. */
const char *telltale_conjunction(Arena *arena, const Symbols *symbols, const SymbolVec *shown,
                                 const SavedAnswerVec *answers);

#endif
