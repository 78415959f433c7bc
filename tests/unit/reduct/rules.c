#include "reduct/reduct.h"
#include "tests/support/worlds.h"

static uint32_t count_ways(Test *t, const World *world, const char *atom) {
    const NodeId node = reduct_node_of(world->reduct, test_symbol(t, atom));
    reduct_expand(world->reduct, node);
    return reduct_node(world->reduct, node)->way_count;
}

TEST(only_the_instances_of_the_atom_asked_about_are_built) {
    const World *world =
        test_world(t, "e(1,2;2,3;1,3). p(X,Y) :- e(X,Y). p(X,Z) :- p(X,Y), e(Y,Z).",
                   "e(1,2) e(2,3) e(1,3) p(1,2) p(2,3) p(1,3)", LABELS_ALL);
    CU_ASSERT_EQUAL(count_ways(t, world, "p(1,3)"), 2);
    CU_ASSERT_EQUAL(world->reduct->ways.count, 2);
}

TEST(a_head_that_cannot_be_inverted_is_enumerated_once) {
    Text atoms = text_new(t->arena);
    for (uint32_t i = 1; i <= 1000; i++) {
        text_format(&atoms, "%sn(%u) square(%u)", i > 1 ? " " : "", i, i * i);
    }
    const World *world =
        test_world(t, "n(1..1000). square(X*X) :- n(X).", text_string(&atoms), LABELS_ALL);
    for (uint32_t i = 1; i <= 1000; i++) {
        REQUIRE(count_ways(t, world, string_format(t->arena, "square(%u)", i * i)) == 1);
    }
    CU_ASSERT(world->reduct->matcher->work < 5000);
}

TEST(a_head_that_overflowed_still_finds_its_instance) {
    const World *world =
        test_world(t, "n(1073741825). d(4*X) :- n(X).", "n(1073741825) d(4)", LABELS_ALL);
    CU_ASSERT_EQUAL(count_ways(t, world, "d(4)"), 1);
}

/* These need clingo 5.6, so the tests that run the installed clingo may not reach them. */
TEST(comparisons_alone_can_bind_a_variable) {
    const World *world = test_world(t,
                                    "a :- 1 < X < 5.\n"
                                    "b :- 0 <= X, 0 <= Y, X + 2*Y <= 2.\n"
                                    "c :- X = 1..5, not 1 < X < 4.",
                                    "a b c", LABELS_ALL);
    CU_ASSERT_EQUAL(count_ways(t, world, "a"), 3);
    CU_ASSERT_EQUAL(count_ways(t, world, "b"), 4);
    CU_ASSERT_EQUAL(count_ways(t, world, "c"), 3);
}
