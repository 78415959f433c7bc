/* The answer of `why-not`, as text and JSON. */
#ifndef REPORT_WHY_NOT_H
#define REPORT_WHY_NOT_H

#include "questions/why_not/why_not.h"
#include "report/style.h"

void why_not_write_text(Text *out, const WhyNot *answer, const Style *style);
void why_not_write_json(Text *out, const WhyNot *answer, const Style *style);

/* Wording that pictures share. */

/* "adult(ann) is false", or "No atom matches adult(_)" */
const char *absence_words(Arena *arena, const WhyNot *answer, const Absence *absence);

/* Sentences on whether another model has it. If a conflict forbids it, the last leads up to that.
 */
StringVec prospect_words(Arena *arena, const WhyNot *answer, const Absence *absence);

#endif
