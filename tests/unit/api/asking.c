#include "api/call.h"
#include "tests/unit/api/embedding.h"

static const char *asked(Test *t, CausaldbgProgram *program, const char *command,
                         const char *operand, CausaldbgFormat format, CausaldbgStatus expected) {
    Text out = text_new(t->arena);
    CU_ASSERT_EQUAL(causaldbg_program_ask(program, command, operand, format, append_to_text, &out),
                    expected);
    return text_string(&out);
}

TEST(any_question_is_asked_by_its_name) {
    CausaldbgContext *context = test_context(t);
    CausaldbgProgram *program;
    REQUIRE(load_text(context, BOAT "{ sail }. :- fwind, not sail.", &program) == CAUSALDBG_OK);
    const CausaldbgFormat text = CAUSALDBG_FORMAT_TEXT;
    CU_ASSERT(strstr(asked(t, program, "explain", "sail", text, CAUSALDBG_OK), "forced") != NULL);
    CU_ASSERT(strstr(asked(t, program, "why-not", "calm", CAUSALDBG_FORMAT_SVG, CAUSALDBG_OK),
                     "<svg") != NULL);
    CU_ASSERT(strstr(asked(t, program, "term", "a + a.b", text, CAUSALDBG_OK), "a") != NULL);
    causaldbg_context_set(context, "without", "w");
    CU_ASSERT(strstr(asked(t, program, "what-if", "fwd", text, CAUSALDBG_OK), "p·a * s·a") != NULL);

    CausaldbgExplanation *why;
    CU_ASSERT_EQUAL(causaldbg_program_explain(program, "sail", &why), CAUSALDBG_OK);
}

TEST(a_question_that_cannot_be_asked_leaves_the_program_good) {
    CausaldbgProgram *program;
    REQUIRE(load_text(test_context(t), BOAT, &program) == CAUSALDBG_OK);
    const CausaldbgFormat json = CAUSALDBG_FORMAT_JSON;
    EXPECT_STRING(asked(t, program, "shell", NULL, json, CAUSALDBG_BAD_INPUT), "");
    EXPECT_STRING(asked(t, program, "why", "fwd", json, CAUSALDBG_BAD_INPUT), "");
    EXPECT_STRING(asked(t, program, "why-not", NULL, json, CAUSALDBG_BAD_INPUT), "");
    EXPECT_STRING(asked(t, program, "solve", "fwd", json, CAUSALDBG_BAD_INPUT), "");
    EXPECT_STRING(asked(t, program, "strip", NULL, json, CAUSALDBG_BAD_INPUT), "");
    EXPECT_STRING(asked(t, program, "why-unsat", NULL, json, CAUSALDBG_WRONG_PREMISE), "");
    EXPECT_STRING(asked(t, program, NULL, NULL, json, CAUSALDBG_MISUSE), "");
    CU_ASSERT(strstr(asked(t, program, "atoms", "fwd", json, CAUSALDBG_OK), "\"fwd\"") != NULL);
}

TEST(the_loaded_program_is_the_new_version_of_a_diff) {
    CausaldbgProgram *program;
    REQUIRE(load_text(test_context(t), "{ a }. :- a.", &program) == CAUSALDBG_OK);
    const CausaldbgFormat text = CAUSALDBG_FORMAT_TEXT;
    EXPECT_STRING(asked(t, program, "diff", NULL, text, CAUSALDBG_BAD_INPUT), "");
    CU_ASSERT(strstr(asked(t, program, "diff", "/dev/null", text, CAUSALDBG_OK), "agree") != NULL);

    REQUIRE(load_text(test_context(t), "{ a }.", &program) == CAUSALDBG_OK);
    CU_ASSERT(strstr(asked(t, program, "diff", "/dev/null", text, CAUSALDBG_WRONG_PREMISE),
                     "Gained: a") != NULL);
}

static const char *rendered(Test *t, CausaldbgAnswer *answer, CausaldbgFormat format,
                            CausaldbgStatus expected) {
    Text out = text_new(t->arena);
    CU_ASSERT_EQUAL(causaldbg_answer_render(answer, format, append_to_text, &out), expected);
    return text_string(&out);
}

/* Each assumption gives another model and another ground program, which push the first out. */
TEST(an_answer_outlives_what_the_program_keeps) {
    CausaldbgProgram *program;
    load_text(test_context(t), "{ p(1..6) } 1. q :- p(_). :- not q.", &program);
    CausaldbgAnswer *first, *later;
    REQUIRE(causaldbg_program_answer(program, "explain", "q", NULL, 0, &first) == CAUSALDBG_OK);
    const char *json = rendered(t, first, CAUSALDBG_FORMAT_JSON, CAUSALDBG_OK);
    for (int i = 1; i <= 6; i++) {
        const CausaldbgOption assume = {"assume", string_format(t->arena, "p(%d)", i)};
        CU_ASSERT_EQUAL(causaldbg_program_answer(program, "explain", "q", &assume, 1, &later),
                        CAUSALDBG_OK);
        EXPECT_CONTAINS(rendered(t, later, CAUSALDBG_FORMAT_TEXT, CAUSALDBG_OK), assume.value);
        causaldbg_answer_free(later);
    }
    EXPECT_STRING(rendered(t, first, CAUSALDBG_FORMAT_JSON, CAUSALDBG_OK), json);
    EXPECT_CONTAINS(rendered(t, first, CAUSALDBG_FORMAT_HTML, CAUSALDBG_OK), "<svg");
    CU_ASSERT_FALSE(causaldbg_answer_has_format(first, CAUSALDBG_FORMAT_PATCH));
    EXPECT_STRING(rendered(t, first, CAUSALDBG_FORMAT_PATCH, CAUSALDBG_BAD_INPUT), "");
    causaldbg_answer_free(first);
}

TEST(a_failed_check_is_an_answer_with_a_verdict) {
    CausaldbgProgram *program;
    load_text(test_context(t), "a.\n:- a.\n", &program);
    const CausaldbgOption expect = {"expect", "sat"};
    CausaldbgAnswer *test, *fix;
    CU_ASSERT_EQUAL(causaldbg_program_answer(program, "test", NULL, &expect, 1, &test),
                    CAUSALDBG_OK);
    CU_ASSERT_EQUAL(causaldbg_program_answer(program, "fix", NULL, NULL, 0, &fix), CAUSALDBG_OK);
    CU_ASSERT_EQUAL(causaldbg_answer_verdict(test), CAUSALDBG_FAILED);
    CU_ASSERT_EQUAL(causaldbg_answer_verdict(fix), CAUSALDBG_PASSED);
    EXPECT_CONTAINS(rendered(t, test, CAUSALDBG_FORMAT_SVG, CAUSALDBG_OK), "<svg");
    EXPECT_CONTAINS(rendered(t, fix, CAUSALDBG_FORMAT_PATCH, CAUSALDBG_OK), "+++ b/test.lp");
}

/* Each allocation of a second question fails in turn. */
TEST(a_question_that_is_cut_short_spends_at_most_other_answers) {
    CausaldbgContext *context = test_context(t);
    CausaldbgProgram *program;
    load_text(context, BOAT, &program);
    uint32_t spent = 0, spared = 0;
    for (uint64_t failing = 1;; failing++) {
        CausaldbgAnswer *first, *second;
        REQUIRE(causaldbg_program_answer(program, "explain", "fwd", NULL, 0, &first) ==
                CAUSALDBG_OK);
        context->guard.failing_allocation = context->guard.allocations + failing;
        const CausaldbgStatus status =
            causaldbg_program_answer(program, "why-not", "calm", NULL, 0, &second);
        context->guard.failing_allocation = 0;
        if (status == CAUSALDBG_OK) {
            break;
        }
        REQUIRE(status == CAUSALDBG_LIMIT);
        Text out = text_new(t->arena);
        const CausaldbgStatus after =
            causaldbg_answer_render(first, CAUSALDBG_FORMAT_TEXT, append_to_text, &out);
        spent += after == CAUSALDBG_MISUSE;
        spared += after == CAUSALDBG_OK;
        CU_ASSERT(after == CAUSALDBG_MISUSE || strstr(text_string(&out), "w·b") != NULL);
        causaldbg_answer_free(first);
    }
    CU_ASSERT(spent > 0 && spared > 0);
}
