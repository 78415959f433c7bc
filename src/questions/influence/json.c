#include "questions/influence/answer.h"
#include "report/parts/proof_json.h"

static void put_members(Json *json, const Symbols *symbols, const AtomInfluence *atom) {
    const Influence *influence = &atom->influence;
    const Sufficiency *sufficiency = &atom->sufficiency;
    json_put_symbol(json, "atom", symbols, influence->atom);
    json_put_bool(json, "complete", influence->labels[ROLE_UNDECIDED].count == 0);
    for (LabelRole role = 0; role < ROLE_COUNT; role++) {
        json_put_symbols(json, label_role_name(role), symbols, influence->labels[role].items,
                         influence->labels[role].count);
    }
    if (sufficiency->term == NULL) {
        return;
    }
    json_put_string(json, "term", sufficiency->term);
    json_put_verdict(json, "sufficient", sufficiency->verdict);
    json_put_string(json, "because", sufficiency->because);
}

/* The members are about the first atom; `others` has the same for the rest. */
void influence_write_json(Json *json, const void *data, const Style *style) {
    const InfluenceReport *report = data;
    const Symbols *symbols = report->world->program->symbols;
    put_members(json, symbols, &report->atoms.items[0]);
    if (report->atoms.count > 1) {
        json_begin_array(json, "others");
        for (uint32_t i = 1; i < report->atoms.count; i++) {
            json_begin_object(json, NULL);
            put_members(json, symbols, &report->atoms.items[i]);
            json_end_object(json);
        }
        json_end_array(json);
    }
    json_put_notes_and_model(json, &report->notes, report->world, style);
}
