/* Causes of the size that real proofs have. Each question gets a budget linear in the causes. */
#include "algebra/chains.h"
#include "algebra/order.h"
#include "tests/support/test.h"

enum { DIAMONDS = 20000, WIDE = 50000, DEEP = 100000, STEPS_PER_NODE = 16 };

typedef struct {
    Symbols *symbols;
    CauseStore *store;
    bool repeats_labels; /* as written labels do, which all instances of a rule share */
} Builder;

static Builder builder_new(Test *t, bool repeats_labels) {
    return (Builder){t->symbols, cause_store_new(t->arena, t->symbols), repeats_labels};
}

static Cause step(const Builder *b, const char *name, int32_t number, Cause left, Cause right) {
    const Signature signature = {.name = symbol_string(b->symbols, slice_of(name)), .arity = 1};
    const Symbol argument = symbol_number(b->symbols, b->repeats_labels ? 0 : number);
    const Label label = symbol_function(b->symbols, signature, &argument);
    return cause_step_label(b->store, (Cause[]){left, right}, 2, label);
}

static Cause fact(const Builder *b, const char *name, int32_t number) {
    return step(b, name, number, CAUSE_ONE, CAUSE_ONE);
}

static Verdict absorbs(const Builder *b, Cause strong, Cause weak) {
    const Cause newest = strong > weak ? strong : weak;
    Budget budget = {1000 + (int64_t)STEPS_PER_NODE * newest};
    return cause_absorbs(b->store, strong, weak, &budget);
}

static Cause diamond(const Builder *b, int32_t level, Cause left, Cause right) {
    const Cause rung = fact(b, "level", level);
    return step(b, "top", level, step(b, "left", level, left, rung),
                step(b, "right", level, right, rung));
}

static Cause ladder(const Builder *b, Cause top, int32_t diamonds) {
    for (int32_t level = 1; level <= diamonds; level++) {
        top = diamond(b, level, top, top);
    }
    return top;
}

static void check_ladders(const Builder *b) {
    const Cause start = fact(b, "first", 0);
    const Cause feet[] = {ladder(b, start, DIAMONDS - 1),
                          ladder(b, fact(b, "second", 0), DIAMONDS - 1)};
    Cause tops[4];
    for (size_t i = 0; i < COUNT_OF(tops); i++) {
        tops[i] = diamond(b, DIAMONDS, feet[i / 2], feet[i % 2]);
    }
    for (size_t i = 0; i < 16; i++) {
        CU_ASSERT_EQUAL(absorbs(b, tops[i / 4], tops[i % 4]),
                        i / 4 == i % 4 ? VERDICT_YES : VERDICT_NO);
    }
    const Cause longer = ladder(b, step(b, "detour", 0, start, CAUSE_ONE), DIAMONDS);
    CU_ASSERT_EQUAL(absorbs(b, tops[0], longer), VERDICT_YES);
    CU_ASSERT_EQUAL(absorbs(b, longer, tops[0]), VERDICT_NO);
    CU_ASSERT_EQUAL(absorbs(b, tops[0], cause_multiply(b->store, longer, tops[3])), VERDICT_YES);
    CU_ASSERT_EQUAL(cause_path_labels(b->store, longer), UINT32_MAX);
    CU_ASSERT_EQUAL(cause_height(b->store, longer), 2 * DIAMONDS + 2);
}

TEST(ladders_are_ordered) {
    const Builder b = builder_new(t, false);
    check_ladders(&b);
}

TEST(ladders_with_repeated_labels_are_ordered) {
    const Builder b = builder_new(t, true);
    check_ladders(&b);
}

static Cause walk(const Builder *b, int32_t detour_at, bool has_long_edges) {
    Cause reach = fact(b, "start", 0);
    for (int32_t i = 0; i < DEEP; i++) {
        Cause edge = fact(b, "road", i);
        edge = has_long_edges ? step(b, "toll", i, edge, CAUSE_ONE) : edge;
        reach = i == detour_at ? step(b, "detour", 0, reach, CAUSE_ONE) : reach;
        reach = step(b, "hop", i, reach, step(b, "edge", i, edge, CAUSE_ONE));
    }
    return reach;
}

TEST(a_deep_proof_absorbs_its_detours) {
    for (int repeats = 0; repeats < 2; repeats++) {
        const Builder b = builder_new(t, repeats);
        const Cause direct = walk(&b, -1, false);
        const Cause early = walk(&b, 3, false);
        const Cause late = walk(&b, DEEP / 2, false);
        CU_ASSERT_EQUAL(absorbs(&b, direct, early), VERDICT_YES);
        CU_ASSERT_EQUAL(absorbs(&b, direct, late), VERDICT_YES);
        CU_ASSERT_EQUAL(absorbs(&b, early, late), VERDICT_NO);
        CU_ASSERT_EQUAL(absorbs(&b, late, early), VERDICT_NO);
        CU_ASSERT_EQUAL(absorbs(&b, direct, walk(&b, -1, true)), VERDICT_YES);
        CU_ASSERT_EQUAL(cause_absorbs(b.store, direct, early, &(Budget){1000}), VERDICT_UNDECIDED);
    }
}

static Cause quorum(Test *t, const Builder *b, int32_t from, int32_t to, bool is_checked) {
    CauseVec votes = {0};
    for (int32_t voter = from; voter < to; voter++) {
        const Cause vote = fact(b, "vote", voter);
        VEC_PUSH(t->arena, &votes, is_checked ? step(b, "check", voter, vote, CAUSE_ONE) : vote);
    }
    return cause_step(b->store, votes.items, votes.count, fact(b, "passed", 0));
}

TEST(wide_products_are_ordered) {
    const Builder b = builder_new(t, false);
    const Cause first = quorum(t, &b, 0, WIDE, false);
    const Cause second = quorum(t, &b, 1, WIDE + 1, false);
    CU_ASSERT_EQUAL(absorbs(&b, first, second), VERDICT_NO);
    CU_ASSERT_EQUAL(absorbs(&b, second, first), VERDICT_NO);
    CU_ASSERT_EQUAL(absorbs(&b, first, quorum(t, &b, 0, WIDE + 1, false)), VERDICT_YES);
    CU_ASSERT_EQUAL(absorbs(&b, first, quorum(t, &b, 0, WIDE, true)), VERDICT_YES);
}

TEST(a_growing_product_stays_small) {
    const Builder b = builder_new(t, false);
    Cause product = CAUSE_ONE;
    uint32_t widest = 0;
    for (int32_t i = 0; i < WIDE; i++) {
        product = cause_multiply(b.store, product, fact(&b, "vote", i));
        const uint32_t width = cause_node(b.store, product).factor_count;
        widest = width > widest ? width : widest;
    }
    CU_ASSERT(widest < 20);
    const Cause passed = cause_apply(b.store, product, fact(&b, "passed", 0));
    const Cause flat = quorum(t, &b, 0, WIDE, false);
    CU_ASSERT_EQUAL(absorbs(&b, passed, flat), VERDICT_YES);
    CU_ASSERT_EQUAL(absorbs(&b, flat, passed), VERDICT_YES);
}

TEST(deep_causes_are_applied_and_listed_without_recursion) {
    const Builder b = builder_new(t, false);
    const Cause applied = cause_apply(b.store, fact(&b, "before", 0), walk(&b, -1, false));
    CU_ASSERT_EQUAL(cause_height(b.store, applied), DEEP + 3);
    SymbolVec labels = {0};
    cause_labels(b.store, applied, t->arena, &labels);
    CU_ASSERT_EQUAL(labels.count, 3 * DEEP + 2);
}

TEST(chains_are_written_up_to_the_limit) {
    const Builder b = builder_new(t, false);
    const int32_t most = MOST_PATH_LABELS / 2;
    Chains chains;
    REQUIRE(cause_chains(b.store, quorum(t, &b, 0, most, false), t->arena, &chains));
    CU_ASSERT_EQUAL(chains.canonical.count, most);
    CU_ASSERT_FALSE(cause_chains(b.store, quorum(t, &b, 0, most + 1, false), t->arena, &chains));
}
