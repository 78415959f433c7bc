/* A picture of one causal term, or of two. */
#ifndef VIZ_ANSWERS_TERM_H
#define VIZ_ANSWERS_TERM_H

#include "questions/term/analysis.h"
#include "viz/figure.h"

/* A panel of chains for each cause. A term has no proofs, so every view is the chains view. */
Figure *figure_of_term(Arena *arena, const TermAnalysis *analysis, const Style *style);

#endif
