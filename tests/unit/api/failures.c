#include "api/call.h"
#include "tests/unit/api/embedding.h"

#include <signal.h>

static void keep_place(const CausaldbgDiagnostic *diagnostic, void *text) {
    text_format(text, "%d %s %u %u", diagnostic->severity == CAUSALDBG_ERROR, diagnostic->file,
                diagnostic->line, diagnostic->column);
}

TEST(a_syntax_error_has_a_place) {
    Text place = text_new(t->arena);
    CausaldbgContext *context;
    CausaldbgProgram *program;
    causaldbg_context_new(keep_place, &place, &context);
    CU_ASSERT_EQUAL(load_text(context, "p.\nq :- ).", &program), CAUSALDBG_BAD_INPUT);
    CU_ASSERT_PTR_NULL(program);
    EXPECT_STRING(text_string(&place), "1 test.lp 2 6");
    causaldbg_context_free(context);
}

TEST(a_program_outlives_a_failed_question) {
    CausaldbgProgram *program;
    CausaldbgExplanation *why;
    load_text(test_context(t), BOAT, &program);
    CU_ASSERT_EQUAL(causaldbg_program_explain(program, "calm", &why), CAUSALDBG_WRONG_PREMISE);
    CU_ASSERT_EQUAL(causaldbg_program_explain(program, "p(", &why), CAUSALDBG_BAD_INPUT);
    CU_ASSERT_EQUAL(causaldbg_program_explain(program, "fwd", &why), CAUSALDBG_OK);
}

TEST(bad_options_are_refused_and_change_nothing) {
    CausaldbgContext *context = test_context(t);
    CU_ASSERT_EQUAL(causaldbg_context_set(context, "output", "a.svg"), CAUSALDBG_BAD_INPUT);
    CU_ASSERT_EQUAL(causaldbg_context_set(context, "depth", NULL), CAUSALDBG_BAD_INPUT);
    CU_ASSERT_EQUAL(causaldbg_context_set(context, "brief", "no"), CAUSALDBG_BAD_INPUT);
    CU_ASSERT_EQUAL(causaldbg_context_set(context, "view", "chain"), CAUSALDBG_BAD_INPUT);
    EXPECT_CONTAINS(text_string(&t->messages), "did you mean chains?");
    CU_ASSERT_PTR_NOT_NULL(explain_text(context, BOAT, "fwd"));
}

TEST(broken_contracts_are_a_status) {
    CausaldbgContext *context = test_context(t);
    CausaldbgExplanation *why = explain_text(context, BOAT, "fwd");
    CausaldbgProgram *program;
    const CausaldbgAtom *atom;
    const CausaldbgStep *step;
    CU_ASSERT_EQUAL(load_text(NULL, "p.", &program), CAUSALDBG_MISUSE);
    CU_ASSERT_EQUAL(load_text(context, "p.", NULL), CAUSALDBG_MISUSE);
    CU_ASSERT_EQUAL(causaldbg_explanation_atom(why, 1, &atom), CAUSALDBG_MISUSE);
    CU_ASSERT_EQUAL(causaldbg_explanation_step(why, 1000, &step), CAUSALDBG_MISUSE);
    CU_ASSERT_EQUAL(causaldbg_explanation_render(why, 99, append_to_text, NULL), CAUSALDBG_MISUSE);
    EXPECT_CONTAINS(text_string(&t->messages), "causaldbg_explanation_atom needs index <");
}

static bool meddle(const char *bytes, size_t length, void *explanation) {
    CU_ASSERT(bytes != NULL && length > 0);
    const CausaldbgAtom *atom;
    CU_ASSERT_EQUAL(causaldbg_explanation_atom(explanation, 0, &atom), CAUSALDBG_MISUSE);
    causaldbg_explanation_free(explanation);
    return false;
}

TEST(a_callback_can_fail_but_cannot_use_its_context) {
    CausaldbgExplanation *why = explain_text(test_context(t), BOAT, "fwd");
    CU_ASSERT_EQUAL(causaldbg_explanation_render(why, CAUSALDBG_FORMAT_TEXT, meddle, why),
                    CAUSALDBG_OUTPUT_FAILED);
    CU_ASSERT_EQUAL(causaldbg_explanation_atom_count(why), 1);
}

TEST(a_clingo_that_reads_nothing_raises_no_signal) {
    CausaldbgContext *context = test_context(t);
    causaldbg_context_set(context, "clingo", "false");
    Text large = text_new(t->arena);
    text_repeat(&large, "p(1).\n", 30000);
    CausaldbgProgram *program;
    CausaldbgSolution *solution;
    load_text(context, text_string(&large), &program);
    void (*const before)(int) = signal(SIGPIPE, SIG_DFL);
    CU_ASSERT_EQUAL(causaldbg_program_solve(program, &solution), CAUSALDBG_SOLVER_FAILED);
    CU_ASSERT(signal(SIGPIPE, before) == SIG_DFL);
}

TEST(a_spent_program_keeps_its_records_and_spares_the_context) {
    CausaldbgContext *context = test_context(t);
    CausaldbgExplanation *why = explain_text(context, BOAT, "fwd");
    const CausaldbgAtom *atom, *again;
    REQUIRE(causaldbg_explanation_atom(why, 0, &atom) == CAUSALDBG_OK);
    context->guard.failing_allocation = context->guard.allocations + 2;
    Text out = text_new(t->arena);
    CU_ASSERT_EQUAL(causaldbg_explanation_render(why, CAUSALDBG_FORMAT_JSON, append_to_text, &out),
                    CAUSALDBG_LIMIT);
    EXPECT_CONTAINS(text_string(&t->messages), "out of memory");
    CU_ASSERT_EQUAL(causaldbg_explanation_atom(why, 0, &again), CAUSALDBG_MISUSE);
    EXPECT_STRING(atom->value, "w·b + p·a * s·a");
    CU_ASSERT_PTR_NOT_NULL(explain_text(context, BOAT, "fwd"));
}

TEST(a_memory_limit_that_is_passed_can_be_lifted) {
    CausaldbgContext *context = test_context(t);
    Text large = text_new(t->arena);
    text_repeat(&large, "p(1).\n", 300000);
    CausaldbgProgram *program;
    REQUIRE(load_text(context, text_string(&large), &program) == CAUSALDBG_OK);
    causaldbg_context_set(context, "memory-limit", "1M");
    CU_ASSERT_EQUAL(load_text(context, "p.", &program), CAUSALDBG_LIMIT);
    CU_ASSERT_EQUAL(causaldbg_context_unset(context, "memory-limit"), CAUSALDBG_OK);
    CU_ASSERT_EQUAL(load_text(context, "p.", &program), CAUSALDBG_OK);
}

static CausaldbgStatus use_the_boat(CausaldbgContext *context, Text *out) {
    CausaldbgProgram *program;
    CausaldbgExplanation *why = NULL;
    CausaldbgStatus status = load_text(context, BOAT, &program);
    if (status == CAUSALDBG_OK) {
        status = causaldbg_program_explain(program, "fwd", &why);
    }
    if (status == CAUSALDBG_OK) {
        status = causaldbg_explanation_render(why, CAUSALDBG_FORMAT_TEXT, append_to_text, out);
    }
    causaldbg_program_free(program);
    return status;
}

TEST(any_failed_allocation_is_a_status_and_leaks_nothing) {
    CausaldbgContext *context;
    REQUIRE(causaldbg_context_new(NULL, NULL, &context) == CAUSALDBG_OK);
    Guard *guard = &context->guard;
    Text out = text_new(t->arena);
    CausaldbgStatus status = CAUSALDBG_LIMIT;
    uint64_t failing = 0;
    while (status == CAUSALDBG_LIMIT) {
        guard->failing_allocation = guard->allocations + ++failing;
        status = use_the_boat(context, &out);
        CU_ASSERT_EQUAL(guard->memory_used, 0);
    }
    CU_ASSERT(status == CAUSALDBG_OK && failing > 10);
    causaldbg_context_free(context);
}
