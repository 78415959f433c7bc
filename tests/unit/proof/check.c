/* The checker must refuse each way in which a proof can be wrong. */
#include "proof/check.h"
#include "reduct/reduct.h"
#include "tests/support/worlds.h"

static const char PROGRAM[] = "v(1..3). w. {x}.\n"
                              "p(X) :- v(X), w, not x, X < 2.\n"
                              "q :- #count { X : v(X) } >= 2.\n";

typedef struct {
    World *world;
    StepId last;
    Step *step;
} Proved;

static Proved prove(Test *t, const char *spelling) {
    World *world = test_world(t, PROGRAM, "v(1) v(2) v(3) w p(1) q", LABELS_ALL);
    const Symbol atoms[] = {test_symbol(t, "v(3)"), test_symbol(t, spelling)};
    AtomCausesVec explained;
    CU_ASSERT_EQUAL(world_explain(world, atoms, 2, 1, &explained), STATUS_OK);
    const StepId last = explained.items[1].causes[0].proof;
    return (Proved){world, last, &world->proofs->steps.items[last]};
}

static Status check(Test *t, Proved proved) {
    return checker_accept(checker_new(t->arena, proved.world->proofs, t->diagnostics), proved.last);
}

static void expect_refusal(Test *t, Proved proved, const char *reason) {
    CU_ASSERT_EQUAL(check(t, proved), STATUS_INTERNAL);
    EXPECT_CONTAINS(text_string(&t->messages), reason);
}

TEST(right_proofs_are_accepted) {
    CU_ASSERT_EQUAL(check(t, prove(t, "p(1)")), STATUS_OK);
    CU_ASSERT_EQUAL(check(t, prove(t, "q")), STATUS_OK);
}

TEST(a_false_atom_is_refused) {
    const Proved proved = prove(t, "p(1)");
    proved.step->atom = test_symbol(t, "p(2)");
    expect_refusal(t, proved, "its atom is false");
}

TEST(another_head_is_refused) {
    const Proved proved = prove(t, "p(1)");
    proved.step->atom = test_symbol(t, "q");
    expect_refusal(t, proved, "test.lp:2:1: error: internal error");
}

TEST(a_missing_premise_is_refused) {
    const Proved proved = prove(t, "p(1)");
    proved.step->premise_count--;
    expect_refusal(t, proved, "does not give it");
}

TEST(too_few_tuples_are_refused) {
    const Proved proved = prove(t, "q");
    proved.step->premise_count--;
    expect_refusal(t, proved, "does not give it");
}

TEST(a_stray_premise_is_refused) {
    const Proved proved = prove(t, "p(1)");
    const StepId premises[] = {proved.step->premises[0], proved.step->premises[1], 0};
    proved.step->premises = premises;
    proved.step->premise_count = COUNT_OF(premises);
    expect_refusal(t, proved, "does not use");
}

TEST(a_circular_proof_is_refused) {
    const Proved proved = prove(t, "p(1)");
    const StepId premises[] = {proved.step->premises[0], proved.last};
    proved.step->premises = premises;
    expect_refusal(t, proved, "before a premise");
}

TEST(a_true_atom_under_not_is_refused) {
    const Proved proved = prove(t, "p(1)");
    atoms_set_birth(proved.world->reduct->atoms, test_symbol(t, "x"), 0);
    expect_refusal(t, proved, "does not give it");
}

TEST(another_cause_is_refused) {
    const Proved proved = prove(t, "p(1)");
    proved.step->cause = proved.step->label;
    expect_refusal(t, proved, "its cause is not");
}
