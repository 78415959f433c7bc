/* The answer of `what-if`. */
#ifndef REPORT_WHAT_IF_H
#define REPORT_WHAT_IF_H

#include "questions/what_if/what_if.h"
#include "report/style.h"

void what_if_write_text(Text *out, const WhatIf *answer, const Style *style);
void what_if_write_json(Text *out, const WhatIf *answer, const Style *style);

#endif
