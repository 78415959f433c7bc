#include "algebra/chains.h"
#include "tests/support/random_terms.h"

static Cause label(Test *t, CauseStore *store, const char *name) {
    return cause_of_label(store, symbol_constant(t->symbols, name));
}

static const char *spelling(Test *t, CauseStore *store, Value value) {
    Text text = text_new(t->arena);
    return value_write(&text, store, value) ? text_string(&text) : NULL;
}

TEST(a_step_depends_only_on_the_set_of_its_premises) {
    CauseStore *store = cause_store_new(t->arena, t->symbols);
    const Cause p = label(t, store, "p");
    const Cause s = label(t, store, "s");
    const Cause a = label(t, store, "a");
    const Cause step = cause_step(store, (Cause[]){p, s}, 2, a);
    CU_ASSERT_EQUAL(cause_step(store, (Cause[]){s, CAUSE_ONE, p, s}, 4, a), step);
    CU_ASSERT_EQUAL(cause_apply(store, cause_multiply(store, s, p), a), step);
    CU_ASSERT_EQUAL(cause_step(store, &p, 1, CAUSE_ONE), p);
    CU_ASSERT_EQUAL(cause_step_label(store, NULL, 0, NO_LABEL), CAUSE_ONE);
    CU_ASSERT_EQUAL(cause_height(store, step), 2);
    CU_ASSERT_EQUAL(cause_path_labels(store, step), 4);
}

TEST(values_keep_their_order_and_chains_are_sorted) {
    const Algebra algebra = unbounded_algebra(t);
    CauseStore *store = algebra.store;
    const Cause wind = cause_apply(store, label(t, store, "w"), label(t, store, "b"));
    const Cause s = label(t, store, "s");
    const Cause rowers =
        cause_step(store, (Cause[]){s, label(t, store, "p")}, 2, label(t, store, "a"));
    const Cause causes[] = {cause_multiply(store, wind, s), wind, rowers, wind};
    EXPECT_STRING(spelling(t, store, value_of_causes(&algebra, causes, 4)), "w·b + p·a * s·a");
    EXPECT_STRING(spelling(t, store, VALUE_ZERO), "0");
    EXPECT_STRING(spelling(t, store, value_one()), "1");
}

TEST(an_absorbed_path_names_its_absorber) {
    CauseStore *store = cause_store_new(t->arena, t->symbols);
    const Cause b = label(t, store, "b");
    const Cause paths[] = {label(t, store, "a"), b, cause_apply(store, b, label(t, store, "c"))};
    Chains chains;
    REQUIRE(cause_chains(store, cause_step_label(store, paths, 3, NO_LABEL), t->arena, &chains));
    REQUIRE(chains.canonical.count == 2 && chains.absorbed.count == 1);
    Text text = text_new(t->arena);
    chain_write(&text, t->symbols, chains.absorbed.items[0].chain);
    text_put(&text, " in ");
    chain_write(&text, t->symbols, chains.canonical.items[chains.absorbed.items[0].absorber]);
    EXPECT_STRING(text_string(&text), "b in b·c");
}

TEST(an_exhausted_budget_leaves_the_order_open) {
    Algebra algebra = unbounded_algebra(t);
    const Cause a = label(t, algebra.store, "a");
    const Value strong = value_of_cause(&algebra, a);
    const Value weak = value_apply(&algebra, strong, strong);
    CU_ASSERT_EQUAL(value_below(&algebra, weak, strong), VERDICT_YES);
    algebra.budget = &(Budget){0};
    CU_ASSERT_EQUAL(value_below(&algebra, weak, strong), VERDICT_UNDECIDED);
}

TEST(terms_are_written_with_few_parentheses) {
    const Label slots[] = {symbol_constant(t->symbols, "a"), NO_LABEL};
    const CausalTerm a = {.kind = CAUSAL_LABEL, .slot = 0};
    const CausalTerm erased = {.kind = CAUSAL_LABEL, .slot = 1};
    const CausalTerm sum = {CAUSAL_SUM, 0, (const CausalTerm *[]){&a, &erased}, 2};
    const CausalTerm chain = {CAUSAL_APPLICATION, 0, (const CausalTerm *[]){&sum, &a}, 2};
    const CausalTerm product = {CAUSAL_PRODUCT, 0, (const CausalTerm *[]){&chain, &sum}, 2};
    Text text = text_new(t->arena);
    causal_term_write(&text, t->symbols, &product, slots);
    EXPECT_STRING(text_string(&text), "(a + 1)·a * (a + 1)");
}
