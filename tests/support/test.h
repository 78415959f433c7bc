/* Tests register themselves with CUnit; a file is a suite.
 *
 *     TEST(numbers_are_interned) {
 *         CU_ASSERT_EQUAL(symbol_number(t->symbols, 1), symbol_number(t->symbols, 1));
 *     }
 */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include "base/diagnostic.h"
#include "base/symbol.h"

#include <CUnit/CUnit.h>

/* What each test gets afresh, as `t`. */
typedef struct {
    Arena *arena;
    Symbols *symbols;
    Diagnostics *diagnostics;
    Text messages;   /* every diagnostic so far, as a terminal would show it */
    uint64_t random; /* starts from $TEST_SEED, or 1 */
} Test;

typedef void TestBody(Test *t);

void test_register(const char *file, const char *name, CU_TestFunc run);
void test_run(TestBody *body);

#define TEST(name)                                                                                 \
    static void name(Test *t);                                                                     \
    static void run_##name(void) {                                                                 \
        test_run(name);                                                                            \
    }                                                                                              \
    __attribute__((constructor)) static void register_##name(void) {                               \
        test_register(__FILE__, #name, run_##name);                                                \
    }                                                                                              \
    static void name(__attribute__((unused)) Test *t)

/* A seeded number below `bound`. */
uint32_t test_random(Test *t, uint32_t bound);

/* These print both strings on failure, and tell whether they passed. */
#define EXPECT_STRING(actual, expected) test_expect_text(actual, expected, true, __FILE__, __LINE__)
#define EXPECT_CONTAINS(actual, part) test_expect_text(actual, part, false, __FILE__, __LINE__)
bool test_expect_text(const char *actual, const char *expected, bool whole, const char *file,
                      unsigned line);

/* Fails and leaves the test unless `condition` holds. */
#define REQUIRE(condition)                                                                         \
    do {                                                                                           \
        const bool required = (condition);                                                         \
        CU_assertImplementation(required, __LINE__, #condition, __FILE__, "", CU_FALSE);           \
        if (!required) {                                                                           \
            return;                                                                                \
        }                                                                                          \
    } while (0)

#endif
