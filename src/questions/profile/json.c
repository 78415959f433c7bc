#include "questions/profile/answer.h"

#include <math.h>

/* Up to what every reader of JSON holds exactly. */
static void put_count(Json *json, const char *key, double count) {
    json_put_number(json, key, llround(fmin(count, 9e15)));
}

static void put_cost(Json *json, const Program *program, const GroundingCost *cost) {
    json_begin_object(json, NULL);
    json_put_place(json, place_of_statement(program, cost->statement));
    put_count(json, "instances", cost->instances);
    put_count(json, "elements", cost->elements);
    put_count(json, "candidates", cost->candidates);
    json_put_bool(json, "exact", !cost->is_estimate && !cost->is_unfinished);
    json_put_bool(json, "unfinished", cost->is_unfinished);
    json_begin_array(json, "domains");
    VEC_EACH (const Domain, domain, &cost->domains) {
        json_begin_object(json, NULL);
        json_put_string(json, "name", domain->name);
        put_count(json, "size", domain->size);
        json_end_object(json);
    }
    json_end_array(json);
    json_end_object(json);
}

void profile_write_json(Json *json, const void *data, const Style *style) {
    static const char *const BOTTLENECKS[] = {
        [BOTTLENECK_GROUNDING] = "grounding", [BOTTLENECK_SEARCH] = "search"};
    (void)style;
    const Profile *profile = data;
    json_begin_array(json, "statements");
    VEC_EACH (const GroundingCost, cost, &profile->costs) {
        put_cost(json, profile->program, cost);
    }
    json_end_array(json);
    json_put_bool(json, "complete",
                  profile->ending >= RUN_IN_SEARCH && profile->unmeasured == 0 &&
                      !profile->is_endless);
    json_put_number(json, "unmeasured", profile->unmeasured);
    json_put_bool(json, "endless", profile->is_endless);
    json_put_string(json, "bottleneck", BOTTLENECKS[profile_bottleneck(profile)]);
    if (profile->run.has_times) {
        json_begin_object(json, "run");
        put_count(json, "milliseconds", profile->run.seconds * 1000);
        put_count(json, "search_milliseconds", profile->run.search_seconds * 1000);
        json_put_number(json, "conflicts", (int64_t)profile->run.conflicts);
        json_put_bool(json, "finished", profile->ending == RUN_FINISHED);
        json_end_object(json);
    } else {
        json_put_null(json, "run");
    }
}
