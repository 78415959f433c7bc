/* A verdict in JSON. */
#ifndef REPORT_NOTATION_VERDICT_H
#define REPORT_NOTATION_VERDICT_H

#include "base/budget.h"
#include "report/notation/json.h"

/* `null` if it is undecided. */
static inline void json_put_verdict(Json *json, const char *key, Verdict verdict) {
    if (verdict == VERDICT_UNDECIDED) {
        json_put_null(json, key);
    } else {
        json_put_bool(json, key, verdict == VERDICT_YES);
    }
}

#endif
