#include "base/symbol_write.h"
#include "questions/check/answer.h"
#include "report/parts/pitfalls.h"

static bool is_complete(const Checkup *checkup) {
    return !checkup->warnings.is_partial && checkup->warnings.unexamined == 0 &&
           checkup->warnings.untried == 0 && checkup->universe->incomplete.count == 0 &&
           !checkup->universe->program->is_incremental;
}

void check_write_json(Json *json, const void *data, const Style *style) {
    (void)style;
    const Checkup *checkup = data;
    json_put_pitfalls(json, "warnings", &checkup->warnings);
    json_put_number(json, "silenced", checkup->warnings.silenced);
    json_begin_array(json, "undefined");
    VEC_EACH (const Signature, signature, &checkup->undefined) {
        json_put_string(
            json, NULL,
            signature_spelling(json->out->arena, checkup->universe->symbols, *signature));
    }
    json_end_array(json);
    json_begin_array(json, "ungrounded");
    VEC_EACH (const Statement *const, rule, &checkup->ungrounded) {
        const Place place = place_of_span(checkup->universe->program->sources, (*rule)->span);
        json_begin_object(json, NULL);
        json_put_string(json, "file", place.file);
        json_put_number(json, "line", place.line);
        json_end_object(json);
    }
    json_end_array(json);
    json_put_number(json, "unexamined", checkup->warnings.unexamined);
    json_put_bool(json, "complete", is_complete(checkup));
}
