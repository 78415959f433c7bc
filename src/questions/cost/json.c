#include "questions/cost/answer.h"
#include "report/parts/bill_json.h"
#include "report/parts/proof_json.h"

static Verdict model_is_optimal(const Model *model) {
    return model->optimality == OPTIMALITY_PROVEN        ? VERDICT_YES
           : model->optimality == OPTIMALITY_NOT_OPTIMAL ? VERDICT_NO
                                                         : VERDICT_UNDECIDED;
}

static Verdict answer_is_optimal(const CostAnswer *answer) {
    const BillComparison *comparison = answer->comparison;
    if (answer->provenance.candidate != NULL) {
        return VERDICT_NO;
    }
    if (comparison == NULL) {
        return model_is_optimal(answer->bill.world->model);
    }
    const CostLevel *deciding = comparison->deciding;
    return deciding == NULL                    ? model_is_optimal(comparison->theirs->world->model)
           : deciding->ours > deciding->theirs ? VERDICT_NO
                                               : VERDICT_UNDECIDED;
}

static void put_comparison(Json *json, const BillComparison *comparison, const Style *style) {
    const World *world = comparison->theirs->world;
    json_begin_object(json, "optimum");
    json_put_verdict(json, "optimal", model_is_optimal(world->model));
    json_put_bill(json, comparison->theirs);
    if (style->show_model) {
        json_put_model(json, world->program->symbols, world->model);
    }
    json_end_object(json);
    json_begin_object(json, "difference");
    if (comparison->deciding != NULL) {
        json_put_number(json, "deciding", comparison->deciding->priority);
    } else {
        json_put_null(json, "deciding");
    }
    json_put_bill_levels(json, "answer", &comparison->only_ours);
    json_put_bill_levels(json, "optimum", &comparison->only_theirs);
    json_end_object(json);
}

void cost_write_json(Json *json, const void *data, const Style *style) {
    const CostAnswer *answer = data;
    json_put_verdict(json, "optimal", answer_is_optimal(answer));
    json_put_bill(json, &answer->bill);
    if (answer->comparison != NULL) {
        put_comparison(json, answer->comparison, style);
    }
    json_put_bill_rules(json, answer->bill.world->program, &answer->rules);
    const StringVec notes = cost_notes(json->out->arena, answer);
    json_put_notes_and_model(json, &notes, answer->bill.world, style);
}
