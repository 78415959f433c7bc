/* Proofs as trees for a terminal. */
#ifndef REPORT_PARTS_PROOF_TEXT_H
#define REPORT_PARTS_PROOF_TEXT_H

#include "proof/proofs.h"
#include "report/style.h"

/* It remembers what it has written, so that a shared subproof is written once in a whole report.
 * The proofs may grow between calls. */
typedef struct ProofWriter ProofWriter;

ProofWriter *proof_writer_new(Arena *arena, const Proofs *proofs, const Style *style);

/* The proof that ends in `root`, folded as the style asks. Each line starts with `indent`. */
void proof_write(ProofWriter *writer, Text *out, StepId root, const char *indent);

/* If anything was folded or passed over, a paragraph that says how to see it. */
void proof_write_footnote(const ProofWriter *writer, Text *out);

#endif
