/* Arguments, and what they rest on, as tables of a document. */
#ifndef REPORT_PARTS_ARGUMENT_ROWS_H
#define REPORT_PARTS_ARGUMENT_ROWS_H

#include "report/document.h"
#include "standings/foundation.h"

/* The numbered steps that lead to `last`. `world` gives their labels, and may be NULL. */
void document_add_argument(Document *document, World *world, const Deductions *deductions,
                           DeductionId last);

/* Its constants and its parameters: `days = 2`, `moves(6)`. */
StringVec foundation_settings(Arena *arena, const Symbols *symbols, const Foundation *foundation);

/* Adds `22 of rock/1, 4 of start/2`, for the facts that only a search has read. False if none. */
bool sentence_add_read_facts(Document *document, Sentence *sentence, const Program *program,
                             const Foundation *foundation);

#endif
