#include "paper/interpretation.h"
#include "questions/steps/answer.h"
#include "report/parts/ground_rule.h"
#include "report/parts/proof_json.h"

void steps_write_json(Json *json, const void *data, const Style *style) {
    const Iteration *iteration = data;
    json_put_bool(json, "complete", iteration->end == ITERATION_COMPLETE);
    json_put_string(json, "limit", iteration_end_words(json->out->arena, iteration));
    json_begin_array(json, "iterations");
    for (uint32_t i = 0; i < iteration->rounds.count; i++) {
        Arena *scratch = arena_new(json->out->arena);
        json_begin_object(json, NULL);
        json_put_number(json, "number", i + 1);
        json_begin_array(json, "changes");
        VEC_EACH (const ValueChange, change, &iteration->rounds.items[i]) {
            const AtomCauses after = atom_with_value(scratch, change->atom, change->after);
            json_begin_object(json, NULL);
            json_put_atom_causes(json, iteration->ground->world->causes, &after, NULL);
            json_end_object(json);
        }
        json_end_array(json);
        json_end_object(json);
        arena_free(scratch);
    }
    json_end_array(json);
    json_put_reduct_remarks(json, iteration->ground, style->show_model);
}
