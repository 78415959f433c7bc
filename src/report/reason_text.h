/* Why atoms are false, as trees for a terminal. */
#ifndef REPORT_REASON_TEXT_H
#define REPORT_REASON_TEXT_H

#include "analysis/why_not/reasons.h"
#include "report/proof_text.h"

/* It remembers what it has written, so that a shared reason is written once in a whole report. */
typedef struct ReasonWriter ReasonWriter;

/* `proofs` writes the proofs of the true atoms that block. Its footnote is left to the caller. */
ReasonWriter *reason_writer_new(Arena *arena, const Reasons *reasons, ProofWriter *proofs,
                                const Style *style);

/* The tree of what blocks an atom, with the proofs in it. Each line starts with `indent`. */
void reason_write(ReasonWriter *writer, Text *out, ReasonId reason, const char *indent);

#endif
