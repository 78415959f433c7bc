/* The parts of JSON documents that hold standings, deductions and conflicts. */
#ifndef REPORT_PARTS_ARGUMENT_JSON_H
#define REPORT_PARTS_ARGUMENT_JSON_H

#include "report/notation/json.h"
#include "standings/standing.h"

/* The member `deductions`. */
void json_put_deductions(Json *json, const Deductions *deductions);

/* The members `standing`, and `argument` or `rival`. `standing` may be NULL. */
void json_put_standing(Json *json, const Symbols *symbols, const Standing *standing);

/* The member `costs`. */
void json_put_rival_costs(Json *json, const Rival *rival);

/* The members `add`, `drop` and `fewest`. */
void json_put_rival_choices(Json *json, const Symbols *symbols, const Rival *rival);

/* The members `conflict`, `minimal` and `narrowed`. */
void json_put_conflict(Json *json, const Background *background, const Conflict *conflict);

/* The members `kind`, `file`, `line` and `rule`. */
void json_put_requirement(Json *json, const Program *program, const Schema *schema);

#endif
