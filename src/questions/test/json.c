#include "questions/test/answer.h"

static void put_reason(Json *json, const Answer *reason, const Style *style) {
    json_begin_object(json, "reason");
    json_put_string(json, "command", reason->question->name);
    json_begin_answer(json, "answer");
    reason->question->write_json(json, reason->data, style);
    json_end_object(json);
    json_end_object(json);
}

static void put_result(Json *json, const TestResult *result, const Style *style) {
    static const char *const OUTCOMES[] = {
        [OUTCOME_HOLDS] = "holds",           [OUTCOME_VACUOUS] = "vacuous",
        [OUTCOME_NO_MODEL] = "no_model",     [OUTCOME_REFUTED] = "refuted",
        [OUTCOME_IMPOSSIBLE] = "impossible", [OUTCOME_REJECTED] = "rejected",
        [OUTCOME_MISCOUNTED] = "count",      [OUTCOME_MISPRICED] = "cost",
        [OUTCOME_UNLIKE] = "unlike",         [OUTCOME_STOPPED] = "stopped",
        [OUTCOME_UNCOMPARED] = "uncompared", [OUTCOME_ENDLESS] = "endless",
        [OUTCOME_UNRANKED] = "unranked",     [OUTCOME_UNRELIABLE] = "unreliable"};
    json_begin_object(json, NULL);
    json_put_string(json, "case", result->case_path);
    json_put_string(json, "expectation", result->text);
    json_put_place(json, result->place);
    json_put_verdict(json, "holds", outcome_holds(result->kind));
    json_put_string(json, "outcome", OUTCOMES[result->kind]);
    if (result->model != NULL) {
        json_put_strings(json, "model", result->model->shown.items, result->model->shown.count);
    }
    if (result->kind == OUTCOME_MISCOUNTED) {
        json_put_number(json, "count", result->number);
        json_put_bool(json, "complete", !result->has_more);
    } else if (result->kind == OUTCOME_REJECTED) {
        json_put_number(json, "answer", result->rejected_number);
    }
    if (result->mishap != NULL) {
        json_put_string(json, "remark", result->mishap);
    }
    if (result->reason.question != NULL) {
        put_reason(json, &result->reason, style);
    }
    json_end_object(json);
}

void test_write_json(Json *json, const void *data, const Style *style) {
    const TestReport *report = data;
    json_begin_array(json, "results");
    VEC_EACH (const TestResult, result, &report->results) {
        put_result(json, result, style);
    }
    json_end_array(json);
}
