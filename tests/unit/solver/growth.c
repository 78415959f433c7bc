#include "solver/growth.h"
#include "tests/support/worlds.h"

/* The rules of the first recursion that may not end; 0 if there is none. */
static uint32_t rules_of(Test *t, const char *text, GrowthScope scope) {
    const GrowthVec growths = program_growths(t->arena, test_program(t, text), scope);
    return growths.count > 0 ? growths.items[0].rules.count : 0;
}

TEST(a_value_that_grows_round_a_cycle_is_noticed) {
    static const char *const ALONE[] = {
        "p(X+1) :- p(X).",
        "n(s(X)) :- n(X).",
        "p(T) :- p(T-1).",
        "p(Y) :- p(X), Y = X+1.",
        "{ p(X+1) } :- p(X), not stop(X).",
        "d(Y,D+W) :- d(X,D), e(X,Y,W).",
        "p(X+1) :- p(X), X > 0.",
        "p(X+1) :- p(X), X < unset.",
    };
    for (size_t i = 0; i < COUNT_OF(ALONE); i++) {
        CU_ASSERT_EQUAL(rules_of(t, ALONE[i], GROWTH_UNCHECKED), 1);
    }
    CU_ASSERT_EQUAL(
        rules_of(t, "a(T) :- b(T). b(T) :- c(_,T). c(x,T+1) :- a(T).", GROWTH_UNCHECKED), 3);
}

TEST(a_bound_anywhere_on_the_cycle_ends_it) {
    static const char *const FINITE[] = {
        "p(X+1) :- p(X), X < 9.",
        "#const n = 9. p(X+1) :- p(X), X < n.",
        "p(X-1) :- p(X), X > 0.",
        "p(X+1) :- p(X), time(X).",
        "p(X+1) :- q(X). q(X) :- p(X), time(X).",
        "p((X+1)\\5) :- p(X).",
        "p(X/2) :- p(X). q(X) :- q(f(X)). r(X,Z) :- r(X,Y), r(Y,Z). s(X+1) :- p(X).",
        "holds(at(X)) :- at(X). at(X) :- holds(at(X)).",
        "sum(I+1,S+W) :- sum(I,S), item(I,W).",
    };
    for (size_t i = 0; i < COUNT_OF(FINITE); i++) {
        CU_ASSERT_EQUAL(rules_of(t, FINITE[i], GROWTH_UNCHECKED), 0);
    }
    CU_ASSERT_EQUAL(rules_of(t, FINITE[0], GROWTH_ANY), 1);
}
