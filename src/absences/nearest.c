#include "absences/nearest.h"

#include "reduct/terms/arithmetic.h"

#include <stdlib.h>

enum {
    MOST_GROUPS = 4,
    HEAD_PENALTY = 1000, /* an instance with another head is a last resort */
};

static uint32_t distance_of(const Outcome *outcome, const IdVec *failed) {
    uint32_t distance = 0;
    VEC_EACH (const uint32_t, position, failed) {
        const Conjunct *conjunct = &outcome->trial.conjunction->conjuncts.items[*position];
        const bool is_head = conjunct->kind == CONJUNCT_HEAD ||
                             (conjunct->kind == CONJUNCT_COMPARISON && conjunct->source == NULL);
        distance += is_head ? HEAD_PENALTY : 1;
    }
    return distance;
}

static uint64_t gap_of(const Outcome *outcome) {
    Symbols *symbols = outcome->symbols;
    uint64_t gap = 0;
    VEC_EACH (const uint32_t, position, outcome->failed) {
        const Conjunct *conjunct = &outcome->trial.conjunction->conjuncts.items[*position];
        int32_t left;
        int32_t right;
        if (conjunct->kind == CONJUNCT_COMPARISON &&
            symbol_as_number(symbols, expr_evaluate(symbols, conjunct->term, outcome->bindings),
                             &left) &&
            symbol_as_number(symbols, expr_evaluate(symbols, conjunct->other, outcome->bindings),
                             &right)) {
            gap += (uint64_t)llabs((int64_t)left - right);
        }
    }
    return gap;
}

/* NULL unless the attempt is among the nearest. */
static AttemptGroup *group_of(Attempts *attempts, Arena *arena, const Outcome *outcome) {
    const IdVec *failed = outcome->failed;
    const int order = attempts->groups.count == 0
                          ? 0
                          : COMPARE(distance_of(outcome, failed),
                                    distance_of(outcome, &attempts->groups.items[0].failed));
    while (order < 0 && attempts->groups.count > 0) {
        attempts->further += VEC_POP(&attempts->groups).count;
    }
    VEC_EACH (AttemptGroup, group, &attempts->groups) {
        if (group->failed.count == failed->count &&
            ids_equal(group->failed.items, failed->items, failed->count)) {
            return group;
        }
    }
    if (order > 0 || attempts->groups.count == MOST_GROUPS) {
        return NULL;
    }
    AttemptGroup group = {0};
    VEC_APPEND(arena, &group.failed, failed->items, failed->count);
    VEC_PUSH(arena, &attempts->groups, group);
    return &VEC_LAST(&attempts->groups);
}

static void add_sample(AttemptGroup *group, Arena *arena, const Outcome *outcome) {
    const uint64_t gap = gap_of(outcome);
    if (group->samples.count < outcome->most_samples) {
        VEC_PUSH(arena, &group->samples, (Attempt){0});
    } else if (gap >= VEC_LAST(&group->samples).gap) {
        return;
    }
    Attempt *place = &VEC_LAST(&group->samples);
    for (; place != group->samples.items && place[-1].gap > gap; place--) {
        place[0] = place[-1];
    }
    *place = (Attempt){
        ARENA_COPY(arena, outcome->bindings, outcome->trial.clause->slot_names.count), gap};
}

void attempts_offer(Attempts *attempts, Arena *arena, const Outcome *outcome) {
    AttemptGroup *group = group_of(attempts, arena, outcome);
    if (group == NULL) {
        attempts->further++;
        return;
    }
    group->count++;
    group->fail_jointly |= outcome->fail_jointly;
    add_sample(group, arena, outcome);
}
