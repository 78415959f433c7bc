/* Why atoms are false, as outlines of a document. */
#ifndef REPORT_PARTS_REASON_ROWS_H
#define REPORT_PARTS_REASON_ROWS_H

#include "absences/reasons.h"
#include "report/parts/proof_rows.h"

/* It remembers what it has written, so that a shared reason is written once in a document. */
typedef struct ReasonWriter ReasonWriter;

ReasonWriter *reason_writer_new(Document *document, const Reasons *reasons);

/* The tree of what blocks an atom. It joins the last block if that is an outline. */
void document_add_reason(ReasonWriter *writer, ReasonId reason);

/* After the trees: the proofs of the true atoms in them, and what a budget left out. */
void document_add_evidence(ReasonWriter *writer, ProofWriter *proofs);

/* A table of the first few, for a heading of the caller's. */
void document_add_root_causes(Document *document, const Reasons *reasons,
                              const RootCauseVec *causes, uint32_t usual);

/* Of the row that tells it. */
const char *reason_anchor(Arena *arena, const Reason *reason);

#endif
