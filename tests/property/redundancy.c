/* Findings on random ground programs, against their definitions in the reference algebra. */
#include "questions/redundancy/redundancy.h"
#include "redundancy/instances.h"
#include "report/parts/findings.h"
#include "tests/support/random_programs.h"

enum { PROGRAMS = 150, NO_PREMISE = RANDOM_ATOMS };

typedef struct {
    Test *t;
    RandomProgram program;
    ReferenceInterpretation values;
} Subject;

typedef VEC(ReferenceValue) Factors;

static Subject subject_new(Test *t, uint32_t round) {
    static const LabelMode MODES[] = {LABELS_GIVEN, LABELS_GIVEN, LABELS_ALL, LABELS_FACTS};
    Subject subject = {.t = t};
    subject.program = random_program(t, MODES[round % COUNT_OF(MODES)],
                                     round % 3 == 0 ? PLAIN_RULES : WITH_AGGREGATES);
    subject.values = reference_least_model(t, &subject.program);
    return subject;
}

static ReferenceValue given_by(const Subject *subject, RandomRule rule) {
    RandomProgram alone = subject->program;
    alone.rules.items = &rule;
    alone.rules.count = 1;
    return reference_consequences(subject->t, &alone, &subject->values).of[rule.head];
}

static ReferenceValue body_without(const Subject *subject, RandomRule rule, AtomSet dropped) {
    rule.positive &= ~dropped;
    rule.label = reference_one(subject->t);
    return given_by(subject, rule);
}

static bool is_redundant_premise(const Subject *subject, RandomRule rule, uint32_t atom) {
    const ReferenceValue value = subject->values.of[atom];
    return (rule.positive & 1U << atom) != 0 &&
           !reference_equal(value, reference_one(subject->t)) &&
           reference_below(body_without(subject, rule, 1U << atom), value);
}

static bool is_redundant_rule(const Subject *subject, uint32_t index) {
    RandomProgram rest = subject->program;
    const uint32_t head = rest.rules.items[index].head;
    rest.rules.items = ARENA_COPY(subject->t->arena, rest.rules.items, rest.rules.count);
    rest.rules.items[index].label = REFERENCE_ZERO;
    ReferenceInterpretation values = {0};
    /* No cause needs a proof in which an atom stands below itself. */
    for (uint32_t round = 0; round < RANDOM_ATOMS; round++) {
        values = reference_consequences(subject->t, &rest, &values);
    }
    return reference_equal(values.of[head], subject->values.of[head]);
}

static Factors factors_of(const Subject *subject, RandomRule rule) {
    Factors factors = {0};
    for (uint32_t atom = 0; atom < RANDOM_ATOMS; atom++) {
        if (rule.positive & 1U << atom) {
            VEC_PUSH(subject->t->arena, &factors, subject->values.of[atom]);
        }
    }
    VEC_PUSH(subject->t->arena, &factors, body_without(subject, rule, rule.positive));
    return factors;
}

static bool has_absorbed_cause(const Subject *subject, RandomRule rule, ReferenceValue product,
                               Factors rest) {
    const ReferenceValue *sum = rest.count > 0 ? &rest.items[0] : &rule.label;
    VEC_EACH (ReferenceCause, cause, sum) {
        const ReferenceValue one = {cause, 1, 1};
        if (rest.count > 0) {
            if (has_absorbed_cause(subject, rule, reference_multiply(subject->t, product, one),
                                   (Factors){rest.items + 1, rest.count - 1, 0})) {
                return true;
            }
            continue;
        }
        const ReferenceValue weak = reference_apply(subject->t, product, one);
        VEC_EACH (ReferenceCause, rival, &subject->values.of[rule.head]) {
            const ReferenceValue strong = {rival, 1, 1};
            if (reference_below(weak, strong) && !reference_below(strong, weak)) {
                return true;
            }
        }
    }
    return false;
}

static bool holds_longer_chain(ReferenceValue value, Chain part) {
    VEC_EACH (const ReferenceCause, cause, &value) {
        VEC_EACH (const Chain, whole, cause) {
            if (part.length < whole->length && chain_embeds(part, *whole)) {
                return true;
            }
        }
    }
    return false;
}

static bool has_absorbed_chain(Factors factors) {
    VEC_EACH (const ReferenceValue, one, &factors) {
        VEC_EACH (const ReferenceValue, other, &factors) {
            VEC_EACH (const ReferenceCause, cause, one) {
                VEC_EACH (const Chain, part, cause) {
                    if (one != other && holds_longer_chain(*other, *part)) {
                        return true;
                    }
                }
            }
        }
    }
    return false;
}

static bool holds(const Subject *subject, FindingKind kind, uint32_t index, uint32_t premise) {
    const RandomRule rule = subject->program.rules.items[index];
    if (given_by(subject, rule).count == 0) {
        return kind == FINDING_UNUSED_RULE && rule.label.count > 0;
    }
    switch (kind) {
    case FINDING_REDUNDANT_PREMISE:
        return is_redundant_premise(subject, rule, premise);
    case FINDING_REDUNDANT_RULE:
        return is_redundant_rule(subject, index);
    case FINDING_ABSORBED_CAUSE:
        return has_absorbed_cause(subject, rule, reference_one(subject->t),
                                  factors_of(subject, rule));
    default:
        return kind == FINDING_ABSORBED_CHAIN && has_absorbed_chain(factors_of(subject, rule));
    }
}

static uint32_t index_of(const World *world, Span span) {
    return sources_line(world->program->sources, span) - 1;
}

static uint32_t number_of(Test *t, Symbol atom) {
    uint32_t number = 0;
    while (number < NO_PREMISE && random_atom(t, number) != atom) {
        number++;
    }
    return number;
}

static void expect_claim(const Subject *subject, bool is_claimed, FindingKind kind, uint32_t index,
                         uint32_t premise) {
    /* The reference merges the atoms of an aggregate, and so misses chains absorbed among them. */
    if (kind == FINDING_ABSORBED_CHAIN && subject->program.rules.items[index].tuple_count > 0 &&
        is_claimed) {
        return;
    }
    const char *claim =
        string_format(subject->t->arena, "%s, premise %u, on line %u of\n%s",
                      finding_kind_name(kind), premise, index + 1, subject->program.text);
    EXPECT_STRING(is_claimed ? claim : "", holds(subject, kind, index, premise) ? claim : "");
}

static void expect_listed(const Subject *subject, const Redundancy *redundancy, FindingKind kind,
                          uint32_t index, uint32_t premise) {
    bool is_listed = false;
    VEC_EACH (const Finding, finding, &redundancy->findings.list) {
        is_listed |= finding->kind == kind && index_of(redundancy->world, finding->span) == index &&
                     number_of(subject->t, finding->premise) == premise;
    }
    expect_claim(subject, is_listed, kind, index, premise);
}

static ReferenceValue evaluate(Test *t, const World *world, Slice text) {
    const FragmentParser parser = {t->arena, t->symbols, world->program->sources, t->diagnostics};
    GroundCausalTerm term;
    const Status status =
        fragment_causal_term(&parser, "<term>", slice_copy(t->arena, text), &term);
    CU_ASSERT_EQUAL(status, STATUS_OK);
    return status == STATUS_OK ? reference_of_term(t, term.term, term.slots) : REFERENCE_ZERO;
}

/* Returns how many of the reasons are written with values. */
static uint32_t expect_true_reasons(Test *t, const Redundancy *redundancy) {
    uint32_t count = 0;
    VEC_EACH (const Finding, finding, &redundancy->findings.list) {
        const char *because = finding->equation.values;
        if (because != NULL) {
            const char *sign = strchr(because, '=');
            EXPECT_REFERENCE(
                t, evaluate(t, redundancy->world, (Slice){because, (size_t)(sign - because)}),
                evaluate(t, redundancy->world, slice_of(sign + 1)));
            count++;
        }
    }
    return count;
}

TEST(findings_are_exact_and_their_reasons_true) {
    uint32_t reasons = 0;
    for (uint32_t round = 0; round < PROGRAMS; round++) {
        const Subject subject = subject_new(t, round);
        Redundancy redundancy;
        REQUIRE(redundancy_in_world(random_program_world(t, &subject.program), NULL, &redundancy) ==
                STATUS_OK);
        CU_ASSERT_EQUAL(
            undecided_words(t->arena, redundancy.world->program, &redundancy.findings).count, 0);
        for (uint32_t index = 0; index < subject.program.rules.count; index++) {
            for (uint32_t premise = 0; premise < RANDOM_ATOMS; premise++) {
                expect_listed(&subject, &redundancy, FINDING_REDUNDANT_PREMISE, index, premise);
            }
            for (FindingKind kind = FINDING_REDUNDANT_RULE; kind <= FINDING_ABSORBED_CHAIN;
                 kind++) {
                expect_listed(&subject, &redundancy, kind, index, NO_PREMISE);
            }
        }
        reasons += expect_true_reasons(t, &redundancy);
    }
    CU_ASSERT_TRUE(reasons > PROGRAMS);
}

TEST(findings_are_true_however_little_is_spent) {
    uint32_t found = 0;
    uint32_t open = 0;
    for (uint32_t round = 0; round < PROGRAMS; round++) {
        const Subject subject = subject_new(t, round);
        World *world = random_program_world(t, &subject.program);
        const uint64_t room = round % 2 == 0 ? UINT64_MAX : test_random(t, 30);
        const Funds funds = {test_random(t, 120), test_random(t, 6000), test_random(t, 6000), 0};
        Cone *cone;
        REQUIRE(cone_new(t->arena, world->valuation, &world->model->atoms, room, &cone) ==
                STATUS_OK);
        const Audit *audit = audit_cone(cone, funds, AUDIT_EVERYTHING);
        VEC_EACH (const Sighting, instance, &audit->instances) {
            const Symbol premise = instance->premise != NO_ID
                                       ? reduct_node(world->reduct, instance->premise)->subject
                                       : NO_SYMBOL;
            expect_claim(&subject, true, instance->kind, index_of(world, instance->span),
                         number_of(t, premise));
        }
        found += audit->instances.count;
        open += audit->open[FINDING_REDUNDANT_RULE].count;
    }
    CU_ASSERT_TRUE(found > 0 && open > 0);
}
