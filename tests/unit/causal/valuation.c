#include "algebra/chains.h"
#include "tests/support/worlds.h"

static const char *numbered(Test *t, const char *prefix, uint32_t first, uint32_t last) {
    Text atoms = text_new(t->arena);
    for (uint32_t i = first; i <= last; i++) {
        text_format(&atoms, "%s(%u) ", prefix, i);
    }
    return text_string(&atoms);
}

static const AtomCauses *explain(Test *t, World *world, const char *spelling, uint32_t most) {
    static const AtomCauses NOTHING = {0};
    const Symbol atom = test_symbol(t, spelling);
    AtomCausesVec explained;
    return world_explain(world, &atom, 1, most, &explained) == STATUS_OK ? explained.items
                                                                         : &NOTHING;
}

TEST(an_unfounded_atom_is_an_internal_error_and_not_an_explanation) {
    World *world = test_world(t, "p :- q. q :- p. r.", "p q r", LABELS_ALL);
    CU_ASSERT_EQUAL(explain(t, world, "p", 1)->cause_count, 0);
    EXPECT_CONTAINS(text_string(&t->messages), "no rule was found to derive it");
}

TEST(a_deep_proof_needs_no_stack) {
    const char *atoms = string_format(t->arena, "%sn(0)", numbered(t, "n", 1, 200000));
    World *world = test_world(t, "n(0). n(X+1) :- n(X), X < 200000.", atoms, LABELS_ALL);
    const AtomCauses *answer = explain(t, world, "n(200000)", 3);
    REQUIRE(answer->cause_count == 1 && answer->complete);
    CU_ASSERT_EQUAL(cause_height(world->causes, answer->causes[0].cause), 200001);
}

TEST(a_doubly_exponential_value_gives_the_causes_asked_for) {
    const char *atoms = string_format(t->arena, "%s%s%sa b", numbered(t, "top", 0, 5000),
                                      numbered(t, "l", 1, 5000), numbered(t, "r", 1, 5000));
    World *world = test_world(t,
                              "a. b. top(0) :- a. top(0) :- b. top(N) :- l(N), r(N).\n"
                              "l(N+1) :- top(N), N < 5000. r(N+1) :- top(N), N < 5000.",
                              atoms, LABELS_ALL);
    const AtomCauses *answer = explain(t, world, "top(5000)", 5);
    REQUIRE(answer->cause_count == 5);
    CU_ASSERT(answer->causes[0].minimal && answer->causes[1].minimal && !answer->complete);
}

TEST(each_majority_of_many_votes_is_a_minimal_cause) {
    const char *atoms = string_format(t->arena, "%swon", numbered(t, "v", 1, 20000));
    World *world =
        test_world(t, "v(1..20000). won :- #count { V : v(V) } > 10000.", atoms, LABELS_ALL);
    const AtomCauses *answer = explain(t, world, "won", 3);
    REQUIRE(answer->cause_count == 3);
    for (uint32_t i = 0; i < 3; i++) {
        CU_ASSERT(answer->causes[i].minimal);
        CU_ASSERT_EQUAL(world->proofs->steps.items[answer->causes[i].proof].premise_count, 10001);
    }
}

TEST(votes_with_one_label_give_one_cause) {
    const char *atoms = string_format(t->arena, "%swon", numbered(t, "v", 1, 2000));
    World *world = test_world(t, "x :: v(1..2000). r :: won :- #count { V : v(V) } > 1000.", atoms,
                              LABELS_GIVEN);
    const AtomCauses *answer = explain(t, world, "won", 3);
    REQUIRE(answer->cause_count == 1 && answer->complete);
    Text text = text_new(t->arena);
    cause_write(&text, world->causes, answer->causes[0].cause);
    EXPECT_STRING(text_string(&text), "x·r");
}

TEST(a_value_is_complete_though_an_atom_below_has_countless_causes) {
    const char *atoms = string_format(t->arena, "%smany g f", numbered(t, "v", 1, 60));
    World *world = test_world(t,
                              "x :: f. y(V) :: v(V) :- f, V = 1..60.\n"
                              "many :- #count { V : v(V) } > 30. g :- many. g :- f.",
                              atoms, LABELS_GIVEN);
    const AtomCauses *answer = explain(t, world, "g", 3);
    CU_ASSERT(answer->cause_count == 1 && answer->complete);
}
