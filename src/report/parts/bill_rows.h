/* Bills, and the differences between two, as outlines of a document. */
#ifndef REPORT_PARTS_BILL_ROWS_H
#define REPORT_PARTS_BILL_ROWS_H

#include "models/bill_rules.h"
#include "report/document.h"

/* What the two models of a comparison are called: "the answer", "the optimum". */
typedef struct {
    const char *ours, *theirs;
} BillNames;

/* Its levels, with their statements and tuples. Those that weigh nothing come last. */
void document_add_bill(Document *document, const Bill *bill);

/* The totals of both models, by priority. */
void document_add_totals(Document *document, const BillComparison *comparison, BillNames names);

/* The tuples that only one model has: at the leading level, or at the others. */
void document_add_leading_difference(Document *document, const BillComparison *comparison,
                                     BillNames names);
void document_add_other_differences(Document *document, const BillComparison *comparison,
                                    BillNames names);

void document_add_bill_rules(Document *document, const Program *program, const BillRules *rules);

#endif
