/* Why a saved answer is not a model, in a document and as JSON. */
#ifndef REPORT_PARTS_REJECTION_H
#define REPORT_PARTS_REJECTION_H

#include "absences/rejection.h"
#include "report/document.h"
#include "report/notation/json.h"

/* `:- drive(b,c,2), not able(b,c,2).` */
const char *broken_instance_words(Arena *arena, const Program *program,
                                  const BrokenInstance *broken);

/* The lead, and the instance that breaks. */
void document_add_divergence(Document *document, const Rejection *rejection);

/* The lead, the hints, the reasons and the proofs. */
void document_add_rejection(Document *document, const Rejection *rejection, const Pitfalls *hints);

/* The members `divergence`, `later`, `lacking`, `unlisted`, `broken` and `nearest`, with the
 * reasons and the steps that they refer to. */
void json_put_rejection(Json *json, const Rejection *rejection);

#endif
