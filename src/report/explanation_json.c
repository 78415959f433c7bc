#include "report/explanation.h"

#include "report/parts/findings.h"
#include "report/parts/proof_json.h"

void explanation_write_json(Text *out, const Explanation *explanation, const Style *style) {
    const Proofs *proofs = explanation->proofs;
    Arena *scratch = arena_new(out->arena);
    const StepList list = step_list_of_explanation(scratch, explanation);
    Json json = json_begin_document(out);
    json_begin_array(&json, "explanations");
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        json_put_atom_causes(&json, NULL, proofs->causes, atom, &list);
    }
    json_end_array(&json);
    json_put_steps(&json, &list);
    json_put_findings(&json, proofs->program, &explanation->findings);
    json_put_strings(&json, "notes", explanation->notes.items, explanation->notes.count);
    if (style->show_model) {
        json_put_model(&json, proofs->program->symbols, explanation->model);
    }
    json_end_document(&json);
    arena_free(scratch);
}

static void write_costs(Json *json, const Model *model) {
    json_begin_array(json, "costs");
    VEC_EACH (const int64_t, cost, &model->costs) {
        json_put_number(json, NULL, *cost);
    }
    json_end_array(json);
    if (model->optimality == OPTIMALITY_UNKNOWN) {
        json_put_null(json, "optimal");
    } else {
        json_put_bool(json, "optimal", model->optimality == OPTIMALITY_PROVEN);
    }
}

static void write_model(Json *json, const Explanation *model, const Style *style) {
    json_begin_object(json, NULL);
    json_begin_array(json, "atoms");
    VEC_EACH (const AtomCauses, atom, &model->atoms) {
        json_put_atom_causes(json, NULL, model->proofs->causes, atom, NULL);
    }
    json_end_array(json);
    if (model->model->optimality != OPTIMALITY_NOT_ASKED) {
        write_costs(json, model->model);
    }
    if (model->notes.count > 0) {
        json_put_strings(json, "notes", model->notes.items, model->notes.count);
    }
    if (style->show_model) {
        json_put_model(json, model->proofs->program->symbols, model->model);
    }
    json_end_object(json);
}

void models_write_json(Text *out, const Explanation *models, uint32_t count, const Style *style) {
    Json json = json_begin_document(out);
    json_begin_array(&json, "models");
    for (uint32_t i = 0; i < count; i++) {
        write_model(&json, &models[i], style);
    }
    json_end_array(&json);
    json_end_document(&json);
}
