/* The questions that both the library and a command answer. */
#ifndef API_QUESTIONS_H
#define API_QUESTIONS_H

#include "analysis/model/model_choice.h"
#include "questions/term/analysis.h"

/* Explains atoms, patterns or signatures in a model that has them, with the redundancy findings.
 * With none, it takes the atoms of %!show_trace. */
Status ask_why(Problem *problem, const StringVec *atoms, uint32_t most_causes,
               Explanation *explanation);

/* The same, once the model and its atoms are chosen. */
Status ask_why_in(const ChosenWorld *chosen, uint32_t most_causes, Explanation *explanation);

/* One term or two, which speak of no program. */
Status ask_terms(Arena *arena, Diagnostics *diagnostics, const StringVec *terms, bool with_steps,
                 TermAnalysis *analysis);

#endif
