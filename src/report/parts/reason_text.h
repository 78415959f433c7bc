/* Why atoms are false, as trees for a terminal. */
#ifndef REPORT_PARTS_REASON_TEXT_H
#define REPORT_PARTS_REASON_TEXT_H

#include "analysis/reasons/reasons.h"
#include "report/parts/proof_text.h"

/* It remembers what it has written, so that a shared reason is written once in a whole report. */
typedef struct ReasonWriter ReasonWriter;

/* `proofs` writes the proofs of the true atoms that block. Its footnote is left to the caller. */
ReasonWriter *reason_writer_new(Arena *arena, const Reasons *reasons, ProofWriter *proofs,
                                const Style *style);

/* The tree of what blocks an atom, then the proofs of the true atoms in it. Each line starts with
 * `indent`. */
void reason_write(ReasonWriter *writer, Text *out, ReasonId reason, const char *indent);

/* The first few root causes, one to a line, without a heading. */
void root_causes_write(const ReasonWriter *writer, Text *out, const char *indent);

/* If anything was folded or cut, a paragraph that says so. */
void reason_write_footnote(const ReasonWriter *writer, Text *out);

/* Its words, with the size of its group. */
const char *root_cause_words(Arena *arena, const RootCause *cause);

#endif
