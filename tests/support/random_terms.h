/* Seeded causal terms over the labels a, b, c and d. */
#ifndef TESTS_SUPPORT_RANDOM_TERMS_H
#define TESTS_SUPPORT_RANDOM_TERMS_H

#include "algebra/causal_term.h"
#include "tests/support/test.h"

enum { RANDOM_LABELS = 4 };

/* The slots of every random term. */
const Label *random_term_slots(Test *t);

const CausalTerm *random_term(Test *t, uint32_t depth);

/* A term without sums or 0. */
const CausalTerm *random_cause_term(Test *t, uint32_t depth);

/* An algebra with a new store, and a budget that no test exhausts. */
Algebra unbounded_algebra(Test *t);

#endif
