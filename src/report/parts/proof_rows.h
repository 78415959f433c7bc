/* Proofs as outlines of a document. */
#ifndef REPORT_PARTS_PROOF_ROWS_H
#define REPORT_PARTS_PROOF_ROWS_H

#include "report/document.h"

/* It remembers what it has written, so that a shared subproof is written once in a document. */
typedef struct ProofWriter ProofWriter;

ProofWriter *proof_writer_new(Document *document, const Proofs *proofs);

/* The proof that ends in `root`, folded as the style asks. It joins the last block if that is an
 * outline. */
void document_add_proof(ProofWriter *writer, StepId root);

/* The set of the steps that it has written. */
const Table *proof_writer_steps(const ProofWriter *writer);

#endif
