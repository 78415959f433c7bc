/* Operations on DAGs agree with the same operations on sets of chains. */
#include "tests/support/reference_algebra.h"

#include "algebra/embedding.h"
#include "tests/support/random_terms.h"

enum { ROUNDS = 1000, POOLS = 60, POOL_SIZE = 28 };

static Verdict verdict_of(bool holds) {
    return holds ? VERDICT_YES : VERDICT_NO;
}

TEST(terms_have_their_canonical_values) {
    const Algebra algebra = unbounded_algebra(t);
    const Label *slots = random_term_slots(t);
    for (int round = 0; round < ROUNDS; round++) {
        const CausalTerm *term = random_term(t, 3);
        const Value value = causal_term_value(&algebra, term, slots);
        const ReferenceValue expected = reference_of_term(t, term, slots);
        REQUIRE(EXPECT_REFERENCE(t, reference_of_value(t, algebra.store, value), expected));
        REQUIRE(value.count == expected.count);
        REQUIRE(causal_term_is_zero(term) == (expected.count == 0));
        REQUIRE(value_is_one(value) == reference_equal(expected, reference_one(t)));
    }
}

TEST(values_are_ordered_and_added_as_sets_are) {
    const Algebra algebra = unbounded_algebra(t);
    const Label *slots = random_term_slots(t);
    for (int round = 0; round < ROUNDS; round++) {
        const Value left = causal_term_value(&algebra, random_term(t, 3), slots);
        const Value right = causal_term_value(&algebra, random_term(t, 2), slots);
        const ReferenceValue first = reference_of_value(t, algebra.store, left);
        const ReferenceValue second = reference_of_value(t, algebra.store, right);
        REQUIRE(value_below(&algebra, left, right) == verdict_of(reference_below(first, second)));
        REQUIRE(value_equal(&algebra, left, right) == verdict_of(reference_equal(first, second)));
        const Value sum = value_add(&algebra, left, right);
        const ReferenceValue expected = reference_add(t, first, second);
        REQUIRE(EXPECT_REFERENCE(t, reference_of_value(t, algebra.store, sum), expected));
        REQUIRE(sum.count == expected.count);
    }
}

/* Causes that are built from each other, and so share nodes as proofs do. */
typedef struct {
    Cause causes[POOL_SIZE];
    ReferenceValue references[POOL_SIZE];
} Pool;

static void fill_pool(Test *t, CauseStore *store, Pool *pool) {
    const uint32_t label_count = 2 + test_random(t, 12);
    pool->causes[0] = CAUSE_ONE;
    pool->references[0] = reference_one(t);
    for (uint32_t size = 1; size < POOL_SIZE; size++) {
        Cause premises[3];
        const uint32_t count = test_random(t, 4);
        ReferenceValue product = reference_one(t);
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t premise = test_random(t, size);
            premises[i] = pool->causes[premise];
            product = reference_multiply(t, product, pool->references[premise]);
        }
        /* Multiples of 32 collide in the nodes' signatures, which would hide the search. */
        const int32_t number = 32 * (int32_t)test_random(t, label_count);
        const Label label = test_random(t, 4) == 0 ? NO_LABEL : symbol_number(t->symbols, number);
        pool->causes[size] = cause_step(store, premises, count, cause_of_label(store, label));
        pool->references[size] = reference_apply(t, product, reference_label(t, label));
    }
}

/* What cause_absorbs does when the causes are too large for its short search. */
static Verdict absorbs_after_survey(const Algebra *algebra, Survey *survey, Cause strong,
                                    Cause weak) {
    if (survey_refutes(algebra->store, survey, strong, weak, algebra->budget)) {
        return VERDICT_NO;
    }
    return embedding_search(algebra->store, survey, strong, weak, algebra->budget);
}

TEST(shared_dags_are_ordered_exactly_or_left_open) {
    const Algebra algebra = unbounded_algebra(t);
    Survey survey = {0};
    for (int round = 0; round < POOLS; round++) {
        Pool pool;
        fill_pool(t, algebra.store, &pool);
        for (uint32_t pair = 0; pair < POOL_SIZE * POOL_SIZE; pair++) {
            const Cause strong = pool.causes[pair / POOL_SIZE];
            const Cause weak = pool.causes[pair % POOL_SIZE];
            const Verdict expected = verdict_of(reference_below(pool.references[pair % POOL_SIZE],
                                                                pool.references[pair / POOL_SIZE]));
            REQUIRE(cause_absorbs(algebra.store, strong, weak, algebra.budget) == expected);
            if (strong == CAUSE_ONE || weak == CAUSE_ONE) {
                continue;
            }
            REQUIRE(absorbs_after_survey(&algebra, &survey, strong, weak) == expected);
            Budget scant = {test_random(t, 20)};
            const Verdict hurried = embedding_search(algebra.store, NULL, strong, weak, &scant);
            REQUIRE(hurried == (budget_exhausted(&scant) ? VERDICT_UNDECIDED : expected));
        }
    }
}

TEST(chains_are_the_canonical_form) {
    const Algebra algebra = unbounded_algebra(t);
    for (int round = 0; round < POOLS; round++) {
        Pool pool;
        fill_pool(t, algebra.store, &pool);
        for (uint32_t i = 0; i < POOL_SIZE; i++) {
            Chains chains;
            REQUIRE(cause_chains(algebra.store, pool.causes[i], t->arena, &chains));
            const ReferenceValue written = {.items = &chains.canonical, .count = 1};
            REQUIRE(EXPECT_REFERENCE(t, written, pool.references[i]));
            VEC_EACH (const AbsorbedChain, absorbed, &chains.absorbed) {
                const Chain absorber = chains.canonical.items[absorbed->absorber];
                REQUIRE(absorbed->chain.length < absorber.length);
                REQUIRE(chain_embeds(absorbed->chain, absorber));
            }
            const Cause rebuilt = cause_of_chains(algebra.store, &chains.canonical);
            REQUIRE(reference_equal(reference_of_cause(t, algebra.store, rebuilt), written));
        }
    }
}
