#include "questions/solve/answer.h"
#include "report/parts/proof_json.h"

static void put_members(Json *json, const Explanation *explanation, const Style *style) {
    const Model *model = explanation->model;
    json_begin_array(json, "atoms");
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        json_begin_object(json, NULL);
        json_put_atom_causes(json, explanation->proofs->causes, atom, NULL);
        json_end_object(json);
    }
    json_end_array(json);
    if (model->optimality != OPTIMALITY_NOT_ASKED) {
        json_put_costs(json, model);
        json_put_verdict(json, "optimal",
                         model->optimality == OPTIMALITY_UNKNOWN  ? VERDICT_UNDECIDED
                         : model->optimality == OPTIMALITY_PROVEN ? VERDICT_YES
                                                                  : VERDICT_NO);
    }
    if (style->show_model) {
        json_put_model(json, explanation->proofs->program->symbols, model);
    }
}

void solve_write_json(Json *json, const void *data, const Style *style) {
    const ExplainedModels *answer = data;
    json_begin_array(json, "models");
    VEC_EACH (const Explanation, model, &answer->models) {
        json_begin_object(json, NULL);
        put_members(json, model, style);
        if (model == answer->models.items && answer->notes.count > 0) {
            json_put_strings(json, "notes", answer->notes.items, answer->notes.count);
        }
        json_end_object(json);
    }
    json_end_array(json);
}
