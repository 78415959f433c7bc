/* The answers of `explain` and `solve`, as text, JSON and Markdown. */
#ifndef REPORT_EXPLANATION_H
#define REPORT_EXPLANATION_H

#include "analysis/explanation.h"
#include "report/parts/proof_text.h"

void explanation_write_text(Text *out, const Explanation *explanation, const Style *style);
void explanation_write_json(Text *out, const Explanation *explanation, const Style *style);

/* `figure_url` is written as it is. */
void explanation_write_markdown(Text *out, const Explanation *explanation, const Style *style,
                                const char *figure_url);

/* One explanation for each model, with all its atoms. Their proofs are not shown. */
void models_write_text(Text *out, const Explanation *models, uint32_t count, const Style *style);
void models_write_json(Text *out, const Explanation *models, uint32_t count, const Style *style);

/* The pieces of these texts, for other commands. */

/* `fwd = w·b + p·a * s·a`. A long value takes a line for each cause, abbreviated. */
void value_write_text(Text *out, CauseStore *store, const AtomCauses *atom, const Style *style);

/* `heading: p·a * s·a` on a line; a long cause wraps, and a very long one is abbreviated. */
void cause_write_text(Text *out, CauseStore *store, const char *heading, const ProvedCause *cause,
                      const Style *style);

/* `Note: …` for each, then a blank line if there were any. */
void notes_write_text(Text *out, const StringVec *notes, const Style *style);

/* The model's atoms, sorted by name, in lines that fit a terminal. */
void model_write_text(Text *out, const Symbols *symbols, const Model *model, const Style *style);

#endif
