/* The checker must not trust the matcher: here a step's instance or the model is changed after the
 * proof was found. */
#include "proof/check.h"
#include "reduct/reduct.h"
#include "tests/support/worlds.h"

typedef struct {
    World *world;
    StepId last;
} Forgery;

static Status check(Test *t, Forgery forgery) {
    return checker_accept(checker_new(t->arena, forgery.world->proofs, t->diagnostics),
                          forgery.last);
}

/* The proof of `p`, which is still right. */
static Forgery prove(Test *t, const char *program, const char *model) {
    World *world = test_world(t, program, model, LABELS_GIVEN);
    AtomCausesVec explained;
    CU_ASSERT_EQUAL(world_explain(world, &(Symbol){test_symbol(t, "p")}, 1, 1, &explained),
                    STATUS_OK);
    const Forgery forgery = {world, explained.items[0].causes[0].proof};
    CU_ASSERT_EQUAL(check(t, forgery), STATUS_OK);
    return forgery;
}

static Step *last_step(Forgery forgery) {
    return &forgery.world->proofs->steps.items[forgery.last];
}

/* In the instances that the reduct has stored, 102 becomes `value`. */
static Status check_with(Test *t, const char *program, const char *value) {
    const Forgery forgery = prove(t, program, "p");
    VEC_EACH (Symbol, stored, &forgery.world->reduct->data) {
        if (*stored == symbol_number(t->symbols, 102)) {
            *stored = test_symbol(t, value);
        }
    }
    return check(t, forgery);
}

TEST(a_value_must_lie_in_its_interval) {
    static const char PROGRAM[] = "p :- X = 102..104.";
    CU_ASSERT_EQUAL(check_with(t, PROGRAM, "104"), STATUS_OK);
    CU_ASSERT_EQUAL(check_with(t, PROGRAM, "105"), STATUS_INTERNAL);
    CU_ASSERT_EQUAL(check_with(t, PROGRAM, "101"), STATUS_INTERNAL);
    CU_ASSERT_EQUAL(check_with(t, PROGRAM, "a"), STATUS_INTERNAL);
}

TEST(arithmetic_must_be_defined_and_comparisons_hold) {
    static const char PROGRAM[] = "p :- X = 102..105, 6 / (X - 103) < 6.";
    CU_ASSERT_EQUAL(check_with(t, PROGRAM, "105"), STATUS_OK);
    CU_ASSERT_EQUAL(check_with(t, PROGRAM, "104"), STATUS_INTERNAL);
    CU_ASSERT_EQUAL(check_with(t, PROGRAM, "103"), STATUS_INTERNAL);
}

TEST(a_counted_tuple_must_hold) {
    const Forgery forgery =
        prove(t, "v(1..2). { x(1) }. p :- #count { X : v(X), not x(X) } >= 2.", "v(1) v(2) p");
    atoms_set_birth(forgery.world->reduct->atoms, test_symbol(t, "x(1)"), 0);
    CU_ASSERT_EQUAL(check(t, forgery), STATUS_INTERNAL);
}

TEST(a_step_must_bear_the_label_of_its_rule) {
    const Forgery forgery = prove(t, "a: p.", "p");
    Step *step = last_step(forgery);
    step->cause = step->label = cause_of_label(forgery.world->causes, test_symbol(t, "b"));
    CU_ASSERT_EQUAL(check(t, forgery), STATUS_INTERNAL);
}
