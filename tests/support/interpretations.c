#include "tests/support/interpretations.h"

#include "tests/support/random_terms.h"

#include <stdio.h>

static bool is_positive(const RandomProgram *program) {
    VEC_EACH (const RandomRule, rule, &program->rules) {
        if (rule->negative != 0 || rule->is_choice) {
            return false;
        }
    }
    return true;
}

void check_programs(Test *t, ProgramSample sample, ProgramProperty *property) {
    static const LabelMode MODES[] = {LABELS_GIVEN, LABELS_ALL, LABELS_GIVEN, LABELS_FACTS};
    Arena *const outer = t->arena;
    bool passed = true;
    for (uint32_t checked = 0; passed && checked < sample.programs;) {
        t->arena = arena_new(outer);
        const RandomProgram program = random_program(
            t, MODES[sample.writes_labels ? 0 : checked % COUNT_OF(MODES)], sample.language);
        if (!sample.is_positive || is_positive(&program)) {
            passed = property(t, &program);
            checked++;
        }
        if (!passed) {
            printf("\n%slabels %d, model %x\n", program.text, program.mode, program.model);
        }
        arena_free(t->arena);
        t->arena = outer;
    }
    CU_ASSERT_TRUE(passed);
}

ReferenceInterpretation world_interpretation(Test *t, World *world) {
    ReferenceInterpretation values = {0};
    AtomCausesVec explained = {0};
    CU_ASSERT_EQUAL(
        world_explain(world, world->model->atoms.items, world->model->atoms.count, 0, &explained),
        STATUS_OK);
    VEC_EACH (const AtomCauses, atom, &explained) {
        for (uint32_t i = 0; i < atom->cause_count; i++) {
            ReferenceValue *value = &values.of[random_atom_index(t, atom->atom)];
            *value = reference_add(t, *value,
                                   reference_of_cause(t, world->causes, atom->causes[i].cause));
        }
    }
    return values;
}

ReferenceInterpretation reference_fixpoint(Test *t, const RandomProgram *program) {
    ReferenceInterpretation current = {0};
    for (;;) {
        const ReferenceInterpretation next = reference_consequences(t, program, &current);
        if (interpretation_below(&next, &current)) {
            return current;
        }
        current = next;
    }
}

ReferenceInterpretation random_interpretation(Test *t, AtomSet atoms) {
    ReferenceInterpretation values = {0};
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        if (atoms & 1U << i) {
            values.of[i] = reference_of_term(t, random_term(t, 1), random_term_slots(t));
        }
    }
    return values;
}

bool interpretation_below(const ReferenceInterpretation *weak,
                          const ReferenceInterpretation *strong) {
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        if (!reference_below(weak->of[i], strong->of[i])) {
            return false;
        }
    }
    return true;
}

bool interpretations_equal(const ReferenceInterpretation *left,
                           const ReferenceInterpretation *right) {
    return interpretation_below(left, right) && interpretation_below(right, left);
}

AtomSet interpretation_support(const ReferenceInterpretation *interpretation) {
    AtomSet atoms = 0;
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        atoms |= interpretation->of[i].count > 0 ? 1U << i : 0;
    }
    return atoms;
}

AtomSet model_atom_set(Test *t, const Model *model) {
    AtomSet atoms = 0;
    VEC_EACH (const Symbol, atom, &model->atoms) {
        atoms |= 1U << random_atom_index(t, *atom);
    }
    return atoms;
}

uint32_t random_atom_index(Test *t, Symbol atom) {
    uint32_t index = 0;
    while (index + 1 < RANDOM_ATOMS && random_atom(t, index) != atom) {
        index++;
    }
    CU_ASSERT_EQUAL(random_atom(t, index), atom);
    return index;
}

Problem *test_problem_of(Test *t, const char *text, LabelMode mode) {
    const ProgramInput input = {"test.lp", text};
    const ProblemRequest request = {
        .program = {.inputs = ARENA_COPY(t->arena, &input, 1), .input_count = 1},
        .label_mode = mode};
    /* Random programs draw many warnings. */
    Diagnostics *silent = ARENA_NEW(t->arena, Diagnostics);
    silent->arena = t->arena;
    Problem *problem = NULL;
    if (problem_load(t->arena, t->symbols, silent, &request, &problem) != STATUS_OK) {
        printf("\ncannot load:\n%s", text);
        guard_escape(arena_guard(t->arena), BREACH_NONE);
    }
    return problem;
}
