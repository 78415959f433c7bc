/* The answer of `verify`. */
#ifndef REPORT_PAPER_VERIFICATION_H
#define REPORT_PAPER_VERIFICATION_H

#include "questions/verify/verification.h"
#include "report/style.h"

void verification_write_text(Text *out, const Verification *verification, const Style *style);
void verification_write_json(Text *out, const Verification *verification, const Style *style);

#endif
