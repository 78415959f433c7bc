/* The algebra as the paper defines it, with every chain written out. It is slow, shares no logic
 * with src/algebra, and is what the property tests hold that code to. All objects are immutable,
 * canonical, and live in the test's arena. */
#ifndef TESTS_SUPPORT_REFERENCE_ALGEBRA_H
#define TESTS_SUPPORT_REFERENCE_ALGEBRA_H

#include "algebra/causal_term.h"
#include "algebra/chains.h"
#include "tests/support/test.h"

/* Chains, none a subsequence of another. No chains is the cause 1. */
typedef ChainVec ReferenceCause;

/* Causes, none weaker than another. No causes is the value 0. */
typedef VEC(ReferenceCause) ReferenceValue;

#define REFERENCE_ZERO ((ReferenceValue){0})

ReferenceValue reference_one(Test *t);

/* 1 for NO_LABEL. */
ReferenceValue reference_label(Test *t, Label label);

ReferenceValue reference_add(Test *t, ReferenceValue left, ReferenceValue right);
ReferenceValue reference_multiply(Test *t, ReferenceValue left, ReferenceValue right);
ReferenceValue reference_apply(Test *t, ReferenceValue left, ReferenceValue right);

/* The value with every `old` replaced by `new`, which may be NO_LABEL. */
ReferenceValue reference_relabel(Test *t, ReferenceValue value, Label old, Label new);

/* Whether `weak ≤ strong`. */
bool reference_below(ReferenceValue weak, ReferenceValue strong);
bool reference_equal(ReferenceValue left, ReferenceValue right);

ReferenceValue reference_of_term(Test *t, const CausalTerm *term, const Label *slots);

/* These read the DAGs through cause_node alone. */
ReferenceValue reference_of_cause(Test *t, const CauseStore *store, Cause cause);
ReferenceValue reference_of_value(Test *t, const CauseStore *store, Value value);

/* `p·a * s·a + w·b`, with chains and causes in byte order: equal values are spelled alike. */
const char *reference_spelling(Test *t, ReferenceValue value);

/* Prints both values on failure, and tells whether it passed. */
#define EXPECT_REFERENCE(t, actual, expected)                                                      \
    EXPECT_STRING(reference_spelling(t, actual), reference_spelling(t, expected))

#endif
