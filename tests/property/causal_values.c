/* The engine against the literal iteration of the direct-consequences operator. Small programs
 * would only ever meet its first method, so its limits are lowered to reach the others. */
#include "causal/valuation.h"
#include "tests/support/random_programs.h"

#include <stdio.h>

enum { PROGRAMS = 1000 };

static bool is_a_cause_of(ReferenceValue cause, ReferenceValue value) {
    for (uint32_t i = 0; i < value.count; i++) {
        if (reference_equal(cause, (ReferenceValue){&value.items[i], 1, 1})) {
            return true;
        }
    }
    return false;
}

/* Whatever the limits, nothing that is claimed may be wrong. */
static bool claims_are_true(Test *t, const World *world, const AtomCauses *answer,
                            ReferenceValue value) {
    ReferenceValue sum = REFERENCE_ZERO;
    for (uint32_t i = 0; i < answer->cause_count; i++) {
        const ReferenceValue cause = reference_of_cause(t, world->causes, answer->causes[i].cause);
        sum = reference_add(t, sum, cause);
        if (sum.count != i + 1 || !reference_below(cause, value) ||
            (answer->causes[i].minimal && !is_a_cause_of(cause, value))) {
            return false;
        }
    }
    return answer->cause_count > 0 && (!answer->complete || reference_equal(sum, value)) &&
           (!answer->has_more || value.count > answer->cause_count);
}

static bool is_exact(const AtomCauses *answer, ReferenceValue value, uint32_t most) {
    const uint32_t wanted = most == 0 || most > value.count ? value.count : most;
    for (uint32_t i = 0; i < answer->cause_count; i++) {
        if (!answer->causes[i].minimal) {
            return false;
        }
    }
    return answer->cause_count == wanted && answer->complete == (wanted == value.count);
}

typedef struct {
    void (*lower_limits)(Test *t, ValuationLimits *limits); /* may be NULL */
    bool must_be_exact;
} Trial;

static bool program_passes(Test *t, const RandomProgram *program, Trial trial) {
    const ReferenceInterpretation least = reference_least_model(t, program);
    World *world = random_program_world(t, program);
    if (trial.lower_limits != NULL) {
        trial.lower_limits(t, &world->valuation->limits);
    }
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        const Symbol atom = random_atom(t, i);
        const uint32_t most = test_random(t, 4);
        AtomCausesVec explained;
        if (world_holds(world, atom) &&
            (world_explain(world, &atom, 1, most, &explained) != STATUS_OK ||
             !claims_are_true(t, world, &explained.items[0], least.of[i]) ||
             (trial.must_be_exact && !is_exact(&explained.items[0], least.of[i], most)))) {
            printf("\n%satom %u, %u causes, labels %d, model %x: %s\n%s", program->text, i, most,
                   program->mode, program->model, reference_spelling(t, least.of[i]),
                   text_string(&t->messages));
            return false;
        }
    }
    return true;
}

static void run_trial(Test *t, Trial trial) {
    static const LabelMode MODES[] = {LABELS_GIVEN, LABELS_ALL, LABELS_GIVEN, LABELS_FACTS};
    Arena *const outer = t->arena;
    for (uint32_t i = 0; i < PROGRAMS * COUNT_OF(MODES); i++) {
        t->arena = arena_new(outer);
        const RandomProgram program = random_program(t, MODES[i % COUNT_OF(MODES)],
                                                     i % 3 == 0 ? PLAIN_RULES : WITH_AGGREGATES);
        const bool passed = program_passes(t, &program, trial);
        arena_free(t->arena);
        t->arena = outer;
        REQUIRE(passed);
    }
}

TEST(small_programs_get_their_exact_values) {
    run_trial(t, (Trial){NULL, true});
}

static void forbid_whole_values(Test *t, ValuationLimits *limits) {
    (void)t;
    limits->whole_steps = limits->search_steps_per_way = 0;
}

TEST(variants_and_their_remainder_are_exact_too) {
    run_trial(t, (Trial){forbid_whole_values, true});
}

static void treat_as_large(Test *t, ValuationLimits *limits) {
    limits->small_reduct = 0;
    limits->search_steps_per_way = 0;
    limits->whole_steps = test_random(t, 2) * limits->whole_steps;
    limits->largest_minimised_variant = test_random(t, 2) * limits->largest_minimised_variant;
}

TEST(the_shortcuts_for_large_programs_claim_nothing_false) {
    run_trial(t, (Trial){treat_as_large, false});
}

static void starve(Test *t, ValuationLimits *limits) {
    limits->whole_steps = test_random(t, 100);
    limits->search_steps = test_random(t, 200);
    limits->search_steps_per_way = 0;
}

TEST(a_budget_that_runs_out_leaves_nothing_false) {
    run_trial(t, (Trial){starve, false});
}
