/* The answer of `gap`: a positive program as a generalised annotated program. */
#ifndef REPORT_PAPER_GAP_H
#define REPORT_PAPER_GAP_H

#include "analysis/paper/ground_reduct.h"
#include "report/style.h"

/* The rules must be writable. */
void gap_write_text(Text *out, const GroundReduct *ground, const Style *style);
void gap_write_json(Text *out, const GroundReduct *ground, const Style *style);

#endif
