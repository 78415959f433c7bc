#include "tests/unit/api/embedding.h"

static const char *value_of(CausaldbgExplanation *explanation) {
    const CausaldbgAtom *atom;
    if (causaldbg_explanation_atom(explanation, 0, &atom) != CAUSALDBG_OK) {
        return "failed";
    }
    return atom->value != NULL ? atom->value : "none";
}

static const char *rendered(Test *t, CausaldbgExplanation *explanation, CausaldbgFormat format) {
    Text out = text_new(t->arena);
    CU_ASSERT_EQUAL(causaldbg_explanation_render(explanation, format, append_to_text, &out),
                    CAUSALDBG_OK);
    return text_string(&out);
}

TEST(causes_and_proofs_can_be_walked) {
    CausaldbgExplanation *why = explain_text(test_context(t), BOAT, "fwd");
    const CausaldbgAtom *atom;
    REQUIRE(causaldbg_explanation_atom(why, 0, &atom) == CAUSALDBG_OK && atom->cause_count == 2);
    EXPECT_STRING(atom->name, "fwd");
    EXPECT_STRING(atom->value, "w·b + p·a * s·a");
    const CausaldbgCause *rowing = atom->causes[1];
    REQUIRE(rowing->is_minimal && rowing->chain_count == 2 && rowing->chains[1].length == 2);
    EXPECT_STRING(rowing->chains[1].labels[0], "s");

    const CausaldbgStep *goal, *premise;
    REQUIRE(causaldbg_explanation_step(why, atom->causes[0]->proof, &goal) == CAUSALDBG_OK);
    REQUIRE(goal->premise_count == 1 && goal->absent_count == 1);
    CU_ASSERT(goal->kind == CAUSALDBG_STEP_RULE && goal->line == 3);
    EXPECT_STRING(goal->label, "b");
    EXPECT_STRING(goal->absent[0], "calm");
    EXPECT_STRING(goal->file, "test.lp");
    REQUIRE(causaldbg_explanation_step(why, goal->premises[0], &premise) == CAUSALDBG_OK);
    CU_ASSERT_EQUAL(premise->kind, CAUSALDBG_STEP_FACT);
    EXPECT_STRING(premise->rule, "fwind.");
}

TEST(a_partial_list_of_causes_has_no_value) {
    CausaldbgContext *context = test_context(t);
    causaldbg_context_set(context, "max-causes", "1");
    EXPECT_STRING(value_of(explain_text(context, BOAT, "fwd")), "none");
    causaldbg_context_unset(context, "max-causes");
    EXPECT_STRING(value_of(explain_text(context, BOAT, "fwd")), "w·b + p·a * s·a");
}

TEST(a_program_keeps_the_options_that_it_was_loaded_with) {
    CausaldbgContext *context = test_context(t);
    causaldbg_context_set(context, "relabel", "a=x");
    causaldbg_context_set(context, "relabel", "b=y");
    CausaldbgProgram *program;
    REQUIRE(load_text(context, "a: p. b: q :- p.", &program) == CAUSALDBG_OK);
    causaldbg_context_unset(context, "relabel");
    CausaldbgExplanation *why;
    causaldbg_program_explain(program, "q", &why);
    EXPECT_STRING(value_of(why), "x·y");
    EXPECT_STRING(value_of(explain_text(context, "a: p. b: q :- p.", "q")), "a·b");
}

TEST(each_model_of_a_solution_can_be_explained) {
    CausaldbgContext *context = test_context(t);
    causaldbg_context_set(context, "models", "0");
    CausaldbgProgram *program;
    CausaldbgSolution *solution;
    load_text(context, "a: p :- not q. b: q :- not p. c: r :- p. c: r :- q.", &program);
    REQUIRE(causaldbg_program_solve(program, &solution) == CAUSALDBG_OK);
    CU_ASSERT_EQUAL(causaldbg_solution_model_count(solution), 2);
    for (size_t i = 0; i < 2; i++) {
        const CausaldbgModel *model;
        REQUIRE(causaldbg_solution_model(solution, i, &model) == CAUSALDBG_OK);
        const bool has_p = strcmp(model->atoms[0], "p") == 0;
        CausaldbgExplanation *why;
        causaldbg_solution_explain(solution, i, "r", &why);
        EXPECT_STRING(value_of(why), has_p ? "a·c" : "b·c");
        causaldbg_explanation_free(why);
        CU_ASSERT_EQUAL(causaldbg_solution_explain(solution, i, has_p ? "q" : "p", &why),
                        CAUSALDBG_WRONG_PREMISE);
    }
}

TEST(leaving_the_optimum_is_noted) {
    CausaldbgProgram *program;
    CausaldbgSolution *solution;
    const CausaldbgModel *model;
    load_text(test_context(t), "1 { p; q } 1. :~ p. [5] :~ q. [2]", &program);
    causaldbg_program_solve(program, &solution);
    REQUIRE(causaldbg_solution_model(solution, 0, &model) == CAUSALDBG_OK);
    CU_ASSERT(model->is_optimal && model->cost_count == 1 && model->costs[0] == 2);
    causaldbg_solution_free(solution);
    CausaldbgExplanation *why;
    CU_ASSERT_EQUAL(causaldbg_program_explain(program, "p", &why), CAUSALDBG_OK);
    EXPECT_CONTAINS(text_string(&t->messages), "It is not optimal");
}

TEST(every_format_is_rendered) {
    static const char *const MARKS[] = {
        [CAUSALDBG_FORMAT_TEXT] = "fwd = w·b",    [CAUSALDBG_FORMAT_JSON] = "\"schema\"",
        [CAUSALDBG_FORMAT_DOT] = "digraph",       [CAUSALDBG_FORMAT_SVG] = "<svg",
        [CAUSALDBG_FORMAT_PNG] = "PNG",           [CAUSALDBG_FORMAT_PDF] = "%PDF",
        [CAUSALDBG_FORMAT_HTML] = "</html>",      [CAUSALDBG_FORMAT_MARKDOWN] = "data:image/svg",
        [CAUSALDBG_FORMAT_TEX] = "{tikzpicture}", [CAUSALDBG_FORMAT_LATEX] = "\\cdot",
    };
    CausaldbgExplanation *why = explain_text(test_context(t), BOAT, "fwd");
    for (CausaldbgFormat format = 0; format < COUNT_OF(MARKS); format++) {
        EXPECT_CONTAINS(rendered(t, why, format), MARKS[format]);
    }
}

TEST(rendering_reads_the_options_of_the_moment) {
    CausaldbgContext *context = test_context(t);
    CausaldbgExplanation *why = explain_text(context, BOAT, "fwd");
    CU_ASSERT_PTR_NULL(strstr(rendered(t, why, CAUSALDBG_FORMAT_JSON), "\"model\""));
    causaldbg_context_set(context, "show-model", NULL);
    EXPECT_CONTAINS(rendered(t, why, CAUSALDBG_FORMAT_JSON), "\"model\"");
}

TEST(terms_are_simplified_compared_and_drawn) {
    CausaldbgContext *context = test_context(t);
    CausaldbgTerm *term, *other;
    REQUIRE(causaldbg_term_new(context, "a * a.b", &term) == CAUSALDBG_OK);
    REQUIRE(causaldbg_term_new(context, "a + c", &other) == CAUSALDBG_OK);
    EXPECT_STRING(causaldbg_term_canonical(term), "a·b");
    CausaldbgRelation relation = CAUSALDBG_EQUAL;
    CU_ASSERT_EQUAL(causaldbg_term_compare(term, other, &relation), CAUSALDBG_OK);
    CU_ASSERT_EQUAL(relation, CAUSALDBG_WEAKER);
    causaldbg_term_free(other);
    Text out = text_new(t->arena);
    causaldbg_term_render(term, CAUSALDBG_FORMAT_SVG, append_to_text, &out);
    EXPECT_CONTAINS(text_string(&out), "<svg");
}
