/* What an author may not expect of a bill. `model` names its model: "this model". */
#ifndef REPORT_PARTS_BILL_REMARKS_H
#define REPORT_PARTS_BILL_REMARKS_H

#include "models/bill.h"
#include "report/document.h"

/* The statements whose weights are all 0. */
void document_add_zero_weights(Document *document, const Bill *bill, const char *model);

/* The statements with a weight or a priority that is no number. */
void document_add_ignored_tuples(Document *document, const Bill *bill, const char *model);

/* For each statement, the tuples that it shares with other instances, and one of them in full. */
void document_add_shared_tuples(Document *document, const Bill *bill, const char *model);

/* The levels that weigh nothing, and the statements without an instance. */
void document_add_idle_parts(Document *document, const Bill *bill, const char *model);

#endif
