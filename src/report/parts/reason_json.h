/* Why atoms are false, as part of a JSON document. */
#ifndef REPORT_PARTS_REASON_JSON_H
#define REPORT_PARTS_REASON_JSON_H

#include "absences/reasons.h"
#include "report/parts/proof_json.h"

/* The members `root_causes`, `reasons`, in the order of their ids, and `cuts`. `steps` must hold
 * the proofs of reasons_proof_roots. */
void json_put_reasons(Json *json, const Reasons *reasons, const StepList *steps);

#endif
