/* The answer of `redundancy`, as text and as JSON. */
#ifndef REPORT_REDUNDANCY_H
#define REPORT_REDUNDANCY_H

#include "analysis/findings/redundancy.h"
#include "report/style.h"

void redundancy_write_text(Text *out, const Redundancy *redundancy, const Style *style);
void redundancy_write_json(Text *out, const Redundancy *redundancy, const Style *style);

#endif
