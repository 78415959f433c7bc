/* Bills, as parts of a JSON document. */
#ifndef REPORT_PARTS_BILL_JSON_H
#define REPORT_PARTS_BILL_JSON_H

#include "models/bill_rules.h"
#include "report/notation/json.h"

/* The members `levels`, `costs`, `complete`, `idle` and `ignored`. */
void json_put_bill(Json *json, const Bill *bill);

/* The levels alone, under any key. */
void json_put_bill_levels(Json *json, const char *key, const Bill *bill);

/* The member `behind`. */
void json_put_bill_rules(Json *json, const Program *program, const BillRules *rules);

#endif
