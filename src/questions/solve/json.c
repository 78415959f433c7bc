#include "questions/solve/answer.h"
#include "report/parts/proof_json.h"

static void put_members(Json *json, const Explanation *explanation, const Style *style) {
    const Model *model = explanation->world->model;
    json_begin_array(json, "atoms");
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        json_begin_object(json, NULL);
        json_put_atom_causes(json, explanation->world->proofs->causes, atom, NULL);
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
        json_put_model(json, explanation->world->proofs->program->symbols, model);
    }
}

static void put_lookalike(Json *json, const Program *program, const Lookalike *pair) {
    json_begin_object(json, "looks_like");
    json_put_number(json, "earlier", pair->earlier);
    json_begin_array(json, "differences");
    VEC_EACH (const HiddenDifference, difference, &pair->differences) {
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", program->symbols, difference->atom);
        json_put_bool(json, "holds", difference->is_in_later);
        json_put_bool(json, "chosen", difference->is_chosen);
        json_put_place(json, place_of_statement(program, difference->statement));
        json_end_object(json);
    }
    json_end_array(json);
    json_end_object(json);
}

void solve_write_json(Json *json, const void *data, const Style *style) {
    const ExplainedModels *answer = data;
    uint32_t next_pair = 0;
    json_begin_array(json, "models");
    VEC_EACH (const Explanation, model, &answer->models) {
        json_begin_object(json, NULL);
        put_members(json, model, style);
        if (next_pair < answer->lookalikes.count &&
            model == &answer->models.items[answer->lookalikes.items[next_pair].later]) {
            put_lookalike(json, model->world->proofs->program,
                          &answer->lookalikes.items[next_pair++]);
        }
        if (model == answer->models.items && answer->notes.count > 0) {
            json_put_strings(json, "notes", answer->notes.items, answer->notes.count);
        }
        json_end_object(json);
    }
    json_end_array(json);
}
