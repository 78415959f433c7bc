/* Programs and their causal stable models, from text. A failure fails the test and leaves it. */
#ifndef TESTS_SUPPORT_WORLDS_H
#define TESTS_SUPPORT_WORLDS_H

#include "problem/world.h"
#include "tests/support/test.h"

/* The file is called "test.lp". */
const Program *test_program(Test *t, const char *text);

/* A symbol from its spelling. */
Symbol test_symbol(Test *t, const char *spelling);

/* `atoms` are separated by spaces, and are taken for a stable model unchecked. */
World *test_world(Test *t, const char *text, const char *atoms, LabelMode mode);

#endif
