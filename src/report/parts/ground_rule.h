/* The parts of a rule of the ground reduct as text, for `reduct` and `gap`. */
#ifndef REPORT_PARTS_GROUND_RULE_H
#define REPORT_PARTS_GROUND_RULE_H

#include "paper/ground_reduct.h"
#include "report/notation/json.h"

/* Its canonical form. The rule must be writable. */
void rule_label_write(Text *out, Reduct *reduct, WayId rule);

/* `  % boat.lp:6, chosen` */
void rule_comment_write(Text *out, const Reduct *reduct, WayId rule);

/* The members `file`, `line`, `kind` and `approximate`. */
void json_put_rule_origin(Json *json, const Reduct *reduct, WayId rule);

/* `% Note: …` for each note, and the model if `shows_model`. */
void reduct_remarks_write(Text *out, const GroundReduct *ground, bool shows_model);

/* The members `notes`, and `model` if `shows_model`. */
void json_put_reduct_remarks(Json *json, const GroundReduct *ground, bool shows_model);

#endif
