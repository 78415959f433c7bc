/* `steps`, `reduct` and `verify` against the paper's definitions, applied literally. */
#include "paper/iteration.h"
#include "questions/verify/verification.h"
#include "tests/support/answers.h"
#include "tests/support/interpretations.h"
#include "tests/support/random_terms.h"

enum { PROGRAMS = 600, SOLVED_PROGRAMS = 200 };

static GroundReduct ground_reduct(Test *t, const RandomProgram *program) {
    GroundReduct ground = {0};
    CU_ASSERT_EQUAL(ground_reduct_of(random_program_world(t, program), &(SymbolVec){0}, &ground),
                    STATUS_OK);
    return ground;
}

static bool steps_are_literal(Test *t, const RandomProgram *program) {
    const GroundReduct ground = ground_reduct(t, program);
    const Iteration iteration = iteration_of(&ground, WITH_LABELS);
    ReferenceInterpretation current = {0};
    VEC_EACH (const Round, round, &iteration.rounds) {
        const ReferenceInterpretation expected = reference_consequences(t, program, &current);
        bool is_right = interpretation_below(&current, &expected);
        VEC_EACH (const ValueChange, change, round) {
            ReferenceValue *value = &current.of[random_atom_index(t, change->atom)];
            const ReferenceValue after = reference_of_value(t, ground.world->causes, change->after);
            is_right = is_right && !reference_equal(*value, after) &&
                       after.count == change->after.count &&
                       reference_equal(*value,
                                       reference_of_value(t, ground.world->causes, change->before));
            *value = after;
        }
        if (!is_right || !interpretations_equal(&current, &expected)) {
            return false;
        }
    }
    const ReferenceInterpretation next = reference_consequences(t, program, &current);
    const ReferenceInterpretation values = world_interpretation(t, ground.world);
    return iteration.end == ITERATION_COMPLETE && interpretations_equal(&next, &current) &&
           interpretations_equal(&values, &current);
}

TEST(the_steps_are_those_of_the_operator_and_rise_to_the_least_model) {
    check_programs(t, (ProgramSample){PROGRAMS, .language = WITH_AGGREGATES}, steps_are_literal);
}

static bool reduct_reads_back(Test *t, const RandomProgram *program) {
    const GroundReduct ground = ground_reduct(t, program);
    const char *text = test_render(t, "reduct", &ground, FORMAT_TEXT, &(Style){0});
    Problem *problem = test_problem_of(t, text, LABELS_DEFAULT);
    ChosenModels chosen;
    if (choose_models(problem, ALL_MODELS, &chosen) != STATUS_OK || chosen.models.count != 1) {
        return false;
    }
    const ReferenceInterpretation least = reference_least_model(t, program);
    const ReferenceInterpretation values =
        world_interpretation(t, world_new(t->arena, t->diagnostics, problem->program,
                                          chosen.models.items, &problem->labels, NULL));
    return interpretations_equal(&values, &least);
}

TEST(the_reduct_reads_back_to_the_same_values) {
    check_programs(t, (ProgramSample){SOLVED_PROGRAMS, .language = WITH_AGGREGATES},
                   reduct_reads_back);
}

static ReferenceValue perturbed(Test *t, ReferenceValue value) {
    const ReferenceValue other = reference_of_term(t, random_term(t, 1), random_term_slots(t));
    switch (test_random(t, 5)) {
    case 0:
        return REFERENCE_ZERO;
    case 1:
        return reference_one(t);
    case 2:
        return reference_add(t, value, other);
    case 3:
        return reference_apply(t, value, other);
    default:
        return (ReferenceValue){value.items, value.count / 2, 0};
    }
}

static bool verify(Test *t, const RandomProgram *program, const ReferenceInterpretation *written,
                   Verification *verification) {
    Text lines = text_new(t->arena);
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        const Slice atom =
            symbol_text(t->symbols, symbol_signature(t->symbols, random_atom(t, i)).name);
        text_format(&lines, "%.*s = %s\n", SLICE_ARGS(atom), reference_spelling(t, written->of[i]));
    }
    Problem *problem = test_problem_of(t, program->text, program->mode);
    const SourceFile *file;
    return sources_add(problem->program->sources, "values", text_slice(&lines), false, &file) ==
               STATUS_OK &&
           verification_of(problem, file, verification) == STATUS_OK;
}

static bool verdicts_are_right(Test *t, const RandomProgram *program) {
    ReferenceInterpretation written = reference_least_model(t, program);
    for (uint32_t changes = test_random(t, 3); changes > 0; changes--) {
        ReferenceValue *value = &written.of[test_random(t, RANDOM_ATOMS)];
        *value = perturbed(t, *value);
    }
    RandomProgram reduced = *program;
    reduced.model = interpretation_support(&written);
    const ReferenceInterpretation given = reference_consequences(t, &reduced, &written);
    const bool is_model = interpretation_below(&given, &written);
    const ReferenceInterpretation least = reference_fixpoint(t, &reduced);
    const bool is_stable = interpretations_equal(&least, &written);

    Verification verification;
    if (!verify(t, program, &written, &verification)) {
        return false;
    }
    VEC_EACH (const Failure, failure, &verification.failures) {
        const uint32_t atom = random_atom_index(t, failure->atom);
        if (failure->kind != (is_model ? FAILURE_NOT_LEAST : FAILURE_RULE) ||
            (is_model ? reference_equal(written.of[atom], least.of[atom])
                      : reference_below(given.of[atom], written.of[atom]))) {
            return false;
        }
    }
    return verification.is_model == (is_model ? VERDICT_YES : VERDICT_NO) &&
           verification.is_least == (is_stable ? VERDICT_YES : VERDICT_NO) &&
           verification.is_stable == verification.is_least &&
           (verification.failures.count == 0) == is_stable;
}

TEST(verify_judges_perturbed_interpretations_as_the_definitions_do) {
    check_programs(t, (ProgramSample){SOLVED_PROGRAMS, .language = WITH_AGGREGATES},
                   verdicts_are_right);
}
