/* Arguments, and what they rest on, as tables of a document. */
#ifndef REPORT_PARTS_ARGUMENT_ROWS_H
#define REPORT_PARTS_ARGUMENT_ROWS_H

#include "analysis/standing/foundation.h"
#include "report/document.h"

/* The numbered steps that lead to `last`. `world` gives their labels, and may be NULL. */
void document_add_argument(Document *document, World *world, const Deductions *deductions,
                           DeductionId last);

/* Adds ` with days = 2 and moves(6)`, or nothing. */
void sentence_add_parameters(Document *document, Sentence *sentence, const Program *program,
                             const Foundation *foundation);

/* Adds `22 of rock/1, 4 of start/2`, for the facts that only a search has read. False if none. */
bool sentence_add_read_facts(Document *document, Sentence *sentence, const Program *program,
                             const Foundation *foundation);

#endif
