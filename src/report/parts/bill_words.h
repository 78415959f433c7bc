/* The parts of a bill, in words that its rows, its remarks and its JSON share. */
#ifndef REPORT_PARTS_BILL_WORDS_H
#define REPORT_PARTS_BILL_WORDS_H

#include "models/bill.h"
#include "report/document.h"

/* `4@2,a` */
const char *tuple_words(Arena *arena, const Symbols *symbols, Symbol tuple);

/* `late(a,4), not skip(a)`; empty if the instance has no condition. */
const char *charge_body_words(Arena *arena, Symbols *symbols, const Charge *charge);

/* That body, with the first few atoms that its aggregates count. */
Sentence charge_sentence(Document *document, Symbols *symbols, const Charge *charge);

/* `4@2, 3@1`, of the levels whose total is not 0; `4` if there is only priority 0; or "nothing". */
Sentence total_sentence(Document *document, const Bill *bill);

/* The statement as it is written, cut to about a line unless the style unfolds. */
Phrase statement_phrase(Document *document, const Program *program, const Statement *statement);

#endif
