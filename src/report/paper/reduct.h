/* The answer of `reduct`. Its text is a program that has the same causal values. */
#ifndef REPORT_PAPER_REDUCT_H
#define REPORT_PAPER_REDUCT_H

#include "analysis/paper/ground_reduct.h"
#include "report/style.h"

/* The reduct must be writable. */
void reduct_write_text(Text *out, const GroundReduct *ground, const Style *style);
void reduct_write_json(Text *out, const GroundReduct *ground, const Style *style);

#endif
