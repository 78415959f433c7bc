/* The answer of `why-unsat`, as text and JSON. */
#ifndef REPORT_DIAGNOSIS_H
#define REPORT_DIAGNOSIS_H

#include "questions/why_unsat/diagnosis.h"
#include "report/style.h"

void diagnosis_write_text(Text *out, const Diagnosis *diagnosis, const Style *style);
void diagnosis_write_json(Text *out, const Diagnosis *diagnosis, const Style *style);

/* Wording that pictures share. */

#define DECISIVE_WORDS "without it alone, there is a model"

/* "No stable model: these 2 rules cannot hold together" */
const char *conflict_heading(Arena *arena, const Conflict *conflict);

/* "The conflict needs these 3 facts" */
const char *facts_heading(Arena *arena, const Conflict *conflict);

/* "The nearest thing to a model violates 1 ground rule" */
const char *nearest_heading(Arena *arena, const Diagnosis *diagnosis);

#endif
