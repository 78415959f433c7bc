/* The parts of the answer of `why-unsat` that say what the user can change. */
#ifndef QUESTIONS_WHY_UNSAT_INPUT_ROWS_H
#define QUESTIONS_WHY_UNSAT_INPUT_ROWS_H

#include "questions/why_unsat/diagnosis.h"
#include "report/document.h"

/* The facts and the ranges. */
void document_add_inputs(Document *document, const Diagnosis *diagnosis);

/* The proofs of the background that the argument names. */
void document_add_derived(Document *document, const Diagnosis *diagnosis);

/* The false background, followed to its roots. */
void document_add_missing(Document *document, const Diagnosis *diagnosis);

/* Removing it gives a model. To remove a fact of the encoding is no advice. */
bool fact_is_remedy(const InputFact *fact);

#endif
