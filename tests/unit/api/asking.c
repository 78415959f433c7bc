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
