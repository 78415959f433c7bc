#include "questions/verify/answer.h"

static void put_failure(Json *json, const World *world, const Failure *failure) {
    static const char *const KINDS[] = {[FAILURE_RULE] = "rule",
                                        [FAILURE_CONSTRAINT] = "constraint",
                                        [FAILURE_CLASH] = "clash",
                                        [FAILURE_NOT_LEAST] = "not_least",
                                        [FAILURE_UNSTABLE] = "unstable"};
    Arena *scratch = arena_new(json->out->arena);
    const Place place = place_of_span(world->program->sources, failure->span);
    json_begin_object(json, NULL);
    json_put_string(json, "kind", KINDS[failure->kind]);
    if (place.file != NULL) {
        json_put_place(json, place);
    }
    json_put_symbol(json, "atom", world->program->symbols, failure->atom);
    json_put_string(json, "rule", failure->instance);
    json_put_string(json, "message", failure_words(scratch, world, failure));
    json_put_string(json, "because", inequality_words(scratch, world, failure));
    json_end_object(json);
    arena_free(scratch);
}

void verify_write_json(Json *json, const void *data, const Style *style) {
    const Verification *verification = data;
    (void)style;
    json_put_verdict(json, "is_model", verification->is_model);
    json_put_verdict(json, "is_least", verification->is_least);
    json_put_verdict(json, "is_stable", verification->is_stable);
    json_begin_array(json, "failures");
    VEC_EACH (const Failure, failure, &verification->failures) {
        put_failure(json, verification->world, failure);
    }
    json_end_array(json);
    json_put_bool(json, "has_more_failures", verification->has_more_failures);
}
