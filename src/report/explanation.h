/* The answers of `explain` and `solve`, as text and as JSON. */
#ifndef REPORT_EXPLANATION_H
#define REPORT_EXPLANATION_H

#include "analysis/explanation.h"
#include "report/style.h"

void explanation_write_text(Text *out, const Explanation *explanation, const Style *style);
void explanation_write_json(Text *out, const Explanation *explanation, const Style *style);

/* One explanation for each model, with all its atoms. Their proofs are not shown. */
void models_write_text(Text *out, const Explanation *models, uint32_t count, const Style *style);
void models_write_json(Text *out, const Explanation *models, uint32_t count, const Style *style);

#endif
