/* A change to the user's program, for an editor to make. */
#ifndef REPORT_PARTS_EDITS_JSON_H
#define REPORT_PARTS_EDITS_JSON_H

#include "report/notation/json.h"
#include "syntax/text/edit.h"

/* Each has the place where it begins, and the one just after its end. */
void json_put_edits(Json *json, const char *key, const Sources *sources, const Edits *edits);

#endif
