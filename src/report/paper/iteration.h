/* The answer of `steps`. */
#ifndef REPORT_PAPER_ITERATION_H
#define REPORT_PAPER_ITERATION_H

#include "analysis/paper/iteration.h"
#include "report/style.h"

void iteration_write_text(Text *out, const Iteration *iteration, const Style *style);
void iteration_write_json(Text *out, const Iteration *iteration, const Style *style);

#endif
