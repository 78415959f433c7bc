/* A conflict, as part of a report. */
#ifndef REPORT_PARTS_CONFLICT_H
#define REPORT_PARTS_CONFLICT_H

#include "questions/why_unsat/conflict.h"
#include "report/notation/json.h"
#include "report/style.h"

/* Each culprit with its place, its kind and some of its instances, then a sentence if the conflict
 * is not minimal. There is no heading. Each line starts with `indent`. */
void conflict_write_text(Text *out, const Conflict *conflict, const Style *style,
                         const char *indent);

/* The members `conflict`, a list of {kind, file, line, rule, instances}, `minimal` and `narrowed`.
 */
void json_put_conflict(Json *json, const Conflict *conflict);

/* The members `kind`, `file`, `line` and `rule`. */
void json_put_citation(Json *json, const Citation *citation);

/* A line with the place, the kind, and `rule`, which may be an instance. */
void citation_write(Text *out, const Citation *citation, const char *rule, const Style *style);

/* The wording below is shared with pictures. */

/* "odd loop" */
const char *requirement_words(RequirementKind kind);

/* The lines under a culprit: about `most` of its instances, and its loop. */
StringVec culprit_details(Arena *arena, const Culprit *culprit, bool is_narrowed, uint32_t most);

/* A sentence on what is not proved about the conflict; NULL if all is. */
const char *conflict_caveat(const Conflict *conflict);

/* How many of a list to show: all, or few enough that the rest is worth a line of its own. */
uint32_t items_shown(uint32_t count, uint32_t most);

/* `… and 12 more instances` */
const char *rest_words(Arena *arena, uint32_t count, const char *noun);

#endif
