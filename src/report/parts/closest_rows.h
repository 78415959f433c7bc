/* The requirements that came closest to forbidding some literals, in a document and as JSON. */
#ifndef REPORT_PARTS_CLOSEST_ROWS_H
#define REPORT_PARTS_CLOSEST_ROWS_H

#include "absences/closest_requirements.h"
#include "report/document.h"

void document_add_closest(Document *document, const Program *program,
                          const ClosestRequirements *closest);

/* The members `mentioned`, `closest` and `complete`. */
void json_put_closest(Json *json, const Program *program, const ClosestRequirements *closest);

/* What a blocker is and why it fails, for one that has no reason or proof to show. */
Row blocker_brief_row(Arena *arena, const Program *program, const Blocker *blocker);

/* The member `fails`, with the same. */
void json_put_brief_blockers(Json *json, const Program *program, const BlockerVec *blockers);

/* `p(1), not q(1), 1 < 2` */
const char *body_words(Arena *arena, const Program *program, const Clause *clause,
                       const Symbol *bindings);

#endif
