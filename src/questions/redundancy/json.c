#include "questions/redundancy/answer.h"
#include "report/parts/findings.h"
#include "report/parts/proof_json.h"

void redundancy_write_json(Json *json, const void *data, const Style *style) {
    const Redundancy *redundancy = data;
    const World *world = redundancy->world;
    const StringVec undecided =
        undecided_words(json->out->arena, world->program, &redundancy->findings);
    json_put_bool(json, "complete", undecided.count == 0 && redundancy->untold == 0);
    json_put_string(json, "scope", redundancy->scope);
    json_put_findings(json, world->program, &redundancy->findings);
    json_put_notes_and_model(json, &redundancy->notes, world, style);
}
