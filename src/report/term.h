/* The answer of the `term` command. */
#ifndef REPORT_TERM_H
#define REPORT_TERM_H

#include "questions/term/analysis.h"
#include "report/style.h"

/* For one term without steps this is just its canonical form, so that scripts can read it. */
void term_analysis_write_text(Text *out, const TermAnalysis *analysis, const Style *style);

void term_analysis_write_json(Text *out, const TermAnalysis *analysis);

/* "The first term is weaker than the second." */
const char *strength_sentence(Strength relation);

#endif
