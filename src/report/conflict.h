/* A conflict, as part of a report. */
#ifndef REPORT_CONFLICT_H
#define REPORT_CONFLICT_H

#include "analysis/why_unsat/conflict.h"
#include "report/json.h"
#include "report/style.h"

/* Each culprit with its place, its kind and some of its instances, then a sentence if the conflict
 * is not minimal. There is no heading. Each line starts with `indent`. */
void conflict_write_text(Text *out, const Conflict *conflict, const Style *style,
                         const char *indent);

/* The members `conflict`, a list of {kind, file, line, rule, instances}, `minimal` and `narrowed`.
 */
void json_put_conflict(Json *json, const Conflict *conflict);

#endif
