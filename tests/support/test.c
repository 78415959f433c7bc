#include "tests/support/test.h"

#include <CUnit/Basic.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_TESTS = 4096 };

static struct {
    const char *file, *name;
    CU_TestFunc run;
} registered[MOST_TESTS];
static size_t registered_count;

void test_register(const char *file, const char *name, CU_TestFunc run) {
    if (registered_count == MOST_TESTS) {
        abort();
    }
    registered[registered_count].file = file;
    registered[registered_count].name = name;
    registered[registered_count++].run = run;
}

typedef struct {
    Guard guard;
    Diagnostics diagnostics;
    Test test;
    TestBody *body;
} Run;

static void collect(void *messages, const Diagnostic *diagnostic) {
    diagnostic_write(messages, diagnostic, false);
}

static Status run_body(void *argument) {
    Run *run = argument;
    Test *t = &run->test;
    const char *seed = getenv("TEST_SEED");
    t->random = seed != NULL ? strtoull(seed, NULL, 10) : 1;
    t->arena = arena_new_root(&run->guard);
    t->symbols = symbols_new(t->arena);
    t->messages = text_new(t->arena);
    run->diagnostics = (Diagnostics){t->arena, collect, &t->messages, 0};
    t->diagnostics = &run->diagnostics;
    run->body(t);
    return STATUS_OK;
}

void test_run(TestBody *body) {
    Run run = {.body = body};
    if (guard_run(&run.guard, run_body, &run) != STATUS_OK) {
        CU_FAIL("the test passed a limit");
    }
    arena_free(run.test.arena);
}

uint32_t test_random(Test *t, uint32_t bound) {
    t->random = t->random * 6364136223846793005U + 1442695040888963407U;
    return hash_id((uint32_t)(t->random >> 32)) % bound;
}

bool test_expect_text(const char *actual, const char *expected, bool whole, const char *file,
                      unsigned line) {
    const bool passed = actual != NULL &&
                        (whole ? strcmp(actual, expected) == 0 : strstr(actual, expected) != NULL);
    if (!passed) {
        printf("\n%s:%u: expected%s:\n%s\nbut got:\n%s\n", file, line, whole ? "" : " to find",
               expected, actual != NULL ? actual : "NULL");
    }
    CU_assertImplementation(passed, line, "the text differs", file, "", CU_FALSE);
    return passed;
}

int main(int argc, char **argv) {
    if (CU_initialize_registry() != CUE_SUCCESS) {
        return EXIT_FAILURE;
    }
    for (size_t i = 0; i < registered_count; i++) {
        if (argc > 1 && strstr(registered[i].file, argv[1]) == NULL) {
            continue;
        }
        CU_pSuite suite = CU_get_suite(registered[i].file);
        CU_add_test(suite != NULL ? suite : CU_add_suite(registered[i].file, NULL, NULL),
                    registered[i].name, registered[i].run);
    }
    CU_basic_set_mode(CU_BRM_NORMAL);
    CU_basic_run_tests();
    const bool passed = CU_get_number_of_tests_run() > 0 && CU_get_number_of_failures() == 0;
    CU_cleanup_registry();
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
