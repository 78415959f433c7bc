/* The roles of labels on random ground programs, against the reference values. */
#include "questions/influence/influence.h"
#include "questions/influence/sufficiency.h"
#include "tests/support/random_programs.h"

enum { PROGRAMS = 200 };

static uint32_t count_causes_with(ReferenceValue value, Label label) {
    uint32_t count = 0;
    VEC_EACH (const ReferenceCause, cause, &value) {
        bool has_label = false;
        VEC_EACH (const Chain, chain, cause) {
            has_label = has_label || ids_contain(chain->labels, chain->length, label);
        }
        count += has_label;
    }
    return count;
}

static void expect_roles(Test *t, const RandomProgram *program, const Influence *influence,
                         ReferenceValue value) {
    SymbolVec listed = {0};
    for (LabelRole role = 0; role < ROLE_COUNT; role++) {
        VEC_EACH (const Label, label, &influence->labels[role]) {
            const uint32_t count = count_causes_with(value, *label);
            const LabelRole right = count == value.count ? ROLE_NECESSARY
                                    : count > 0          ? ROLE_CONTRIBUTING
                                                         : ROLE_IRRELEVANT;
            EXPECT_STRING(role == right ? "" : program->text, "");
            VEC_PUSH(t->arena, &listed, *label);
        }
    }
    VEC_EACH (const ReferenceCause, cause, &value) {
        VEC_EACH (const Chain, chain, cause) {
            for (uint32_t i = 0; i < chain->length; i++) {
                CU_ASSERT_TRUE(ids_contain(listed.items, listed.count, chain->labels[i]));
            }
        }
    }
}

TEST(labels_have_the_roles_that_the_value_gives_them) {
    static const LabelMode MODES[] = {LABELS_GIVEN, LABELS_ALL, LABELS_FACTS};
    for (uint32_t round = 0; round < PROGRAMS; round++) {
        const RandomProgram program = random_program(t, MODES[round % COUNT_OF(MODES)],
                                                     round % 2 ? PLAIN_RULES : WITH_AGGREGATES);
        const ReferenceInterpretation values = reference_least_model(t, &program);
        World *world = random_program_world(t, &program);
        for (uint32_t atom = 0; atom < RANDOM_ATOMS; atom++) {
            Influence influence;
            if (program.model & 1U << atom) {
                REQUIRE(influence_of(world, random_atom(t, atom), &influence) == STATUS_OK);
                expect_roles(t, &program, &influence, values.of[atom]);
            }
        }
    }
}

TEST(a_term_is_sufficient_if_it_is_at_most_the_value) {
    uint32_t verdicts[VERDICT_UNDECIDED + 1] = {0};
    for (uint32_t round = 0; round < PROGRAMS; round++) {
        const RandomProgram program = random_program(t, LABELS_GIVEN, WITH_AGGREGATES);
        const ReferenceInterpretation values = reference_least_model(t, &program);
        World *world = random_program_world(t, &program);
        const FragmentParser parser = {t->arena, t->symbols, world->program->sources,
                                       t->diagnostics};
        const uint32_t atom = (uint32_t)__builtin_ctz(program.model);
        for (uint32_t other = 0; other < RANDOM_ATOMS; other++) {
            GroundCausalTerm term;
            Sufficiency sufficiency;
            REQUIRE(fragment_causal_term(&parser, "<term>", reference_spelling(t, values.of[other]),
                                         &term) == STATUS_OK);
            REQUIRE(sufficiency_of(world, random_atom(t, atom), &term, &sufficiency) == STATUS_OK);
            CU_ASSERT_EQUAL(sufficiency.verdict, reference_below(values.of[other], values.of[atom])
                                                     ? VERDICT_YES
                                                     : VERDICT_NO);
            verdicts[sufficiency.verdict]++;
        }
    }
    CU_ASSERT_TRUE(verdicts[VERDICT_NO] > 0 && verdicts[VERDICT_YES] > 0);
}
