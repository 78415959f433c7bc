/* Random values obey the equations of the paper's Figures 3 and 4. */
#include "tests/support/random_terms.h"
#include "tests/support/reference_algebra.h"

enum { ROUNDS = 200 };

/* t, u and w are any values; c, d and e are causes. */
typedef struct {
    Algebra algebra;
    Value t, u, w, c, d, e;
} Sample;

static Sample random_sample(Test *test) {
    const Algebra algebra = unbounded_algebra(test);
    const Label *slots = random_term_slots(test);
    Value values[6];
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        const CausalTerm *term = i < 3 ? random_term(test, 2) : random_cause_term(test, 2);
        values[i] = causal_term_value(&algebra, term, slots);
    }
    return (Sample){algebra, values[0], values[1], values[2], values[3], values[4], values[5]};
}

static bool expect_equal(Test *t, const Algebra *algebra, Value left, Value right) {
    return EXPECT_REFERENCE(t, reference_of_value(t, algebra->store, left),
                            reference_of_value(t, algebra->store, right)) &&
           value_equal(algebra, left, right) == VERDICT_YES;
}

#define LAW(name, left, right)                                                                     \
    TEST(name) {                                                                                   \
        for (int round = 0; round < ROUNDS; round++) {                                             \
            const Sample s = random_sample(t);                                                     \
            REQUIRE(expect_equal(t, &s.algebra, left, right));                                     \
        }                                                                                          \
    }
#define SUM(left, right) value_add(&s.algebra, left, right)
#define PRODUCT(left, right) value_multiply(&s.algebra, left, right)
#define APPLY(left, right) value_apply(&s.algebra, left, right)

LAW(sum_is_associative, SUM(s.t, SUM(s.u, s.w)), SUM(SUM(s.t, s.u), s.w))
LAW(product_is_associative, PRODUCT(s.t, PRODUCT(s.u, s.w)), PRODUCT(PRODUCT(s.t, s.u), s.w))
LAW(sum_is_commutative, SUM(s.t, s.u), SUM(s.u, s.t))
LAW(product_is_commutative, PRODUCT(s.t, s.u), PRODUCT(s.u, s.t))
LAW(sum_absorbs_product, s.t, SUM(s.t, PRODUCT(s.t, s.u)))
LAW(product_absorbs_sum, s.t, PRODUCT(s.t, SUM(s.t, s.u)))
LAW(sum_distributes, SUM(s.t, PRODUCT(s.u, s.w)), PRODUCT(SUM(s.t, s.u), SUM(s.t, s.w)))
LAW(product_distributes, PRODUCT(s.t, SUM(s.u, s.w)), SUM(PRODUCT(s.t, s.u), PRODUCT(s.t, s.w)))
LAW(zero_is_identity_of_sum, s.t, SUM(s.t, VALUE_ZERO))
LAW(one_is_identity_of_product, s.t, PRODUCT(s.t, value_one()))
LAW(sum_is_idempotent, s.t, SUM(s.t, s.t))
LAW(product_is_idempotent, s.t, PRODUCT(s.t, s.t))
LAW(one_annihilates_sum, value_one(), SUM(value_one(), s.t))
LAW(zero_annihilates_product, VALUE_ZERO, PRODUCT(VALUE_ZERO, s.t))

LAW(application_is_associative, APPLY(s.t, APPLY(s.u, s.w)), APPLY(APPLY(s.t, s.u), s.w))
LAW(sum_absorbs_application, s.t, SUM(s.t, APPLY(APPLY(s.u, s.t), s.w)))
LAW(application_absorbs_factor, APPLY(APPLY(s.u, s.t), s.w),
    PRODUCT(s.t, APPLY(APPLY(s.u, s.t), s.w)))
LAW(one_is_left_identity_of_application, s.t, APPLY(value_one(), s.t))
LAW(one_is_right_identity_of_application, s.t, APPLY(s.t, value_one()))
LAW(application_distributes_over_right_sum, APPLY(s.t, SUM(s.u, s.w)),
    SUM(APPLY(s.t, s.u), APPLY(s.t, s.w)))
LAW(application_distributes_over_left_sum, APPLY(SUM(s.t, s.u), s.w),
    SUM(APPLY(s.t, s.w), APPLY(s.u, s.w)))
LAW(cause_distributes_over_right_product, APPLY(s.c, PRODUCT(s.d, s.e)),
    PRODUCT(APPLY(s.c, s.d), APPLY(s.c, s.e)))
LAW(cause_distributes_over_left_product, APPLY(PRODUCT(s.c, s.d), s.e),
    PRODUCT(APPLY(s.c, s.e), APPLY(s.d, s.e)))
LAW(zero_annihilates_application_from_the_right, VALUE_ZERO, APPLY(s.t, VALUE_ZERO))
LAW(zero_annihilates_application_from_the_left, VALUE_ZERO, APPLY(VALUE_ZERO, s.t))
