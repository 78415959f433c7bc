/* A conflict, in a document and as JSON. */
#ifndef QUESTIONS_WHY_UNSAT_CONFLICT_WORDING_H
#define QUESTIONS_WHY_UNSAT_CONFLICT_WORDING_H

#include "questions/why_unsat/conflict.h"
#include "report/document.h"
#include "report/notation/json.h"

/* "odd loop" */
const char *requirement_words(RequirementKind kind);

Place citation_place(const Citation *citation);

/* The place, the kind, and `rule`, which may be an instance. */
Row citation_row(Arena *arena, const Citation *citation, const char *rule);

/* Each culprit with some of its instances, then what is not proved about the conflict. */
void document_add_conflict(Document *document, const Conflict *conflict);

/* The members `conflict`, a list of {kind, file, line, rule, instances}, `minimal` and `narrowed`.
 */
void json_put_conflict(Json *json, const Conflict *conflict);

/* The members `kind`, `file`, `line` and `rule`. */
void json_put_citation(Json *json, const Citation *citation);

#endif
