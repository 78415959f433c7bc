#include "tests/unit/syntax/loading.h"

TEST(a_message_names_the_cause_and_the_place) {
    static const char *const CASES[][2] = {
        {"q.\np :- q\nr.",
         "2:7: error: missing '.': this statement needs a dot, or a comma, before 'r' on line 3"},
        {"a: p\nb: q.", "1:5: error: missing '.'"},
        {"p. q % end", "1:5: error: missing '.': the last statement"},
        {"p :- q r.", "1:8: error: expected '.', ',' or ';', but found 'r'"},
        {"p :- q,.", "1:8: error: expected a literal, but found '.'"},
        {"p(f(a) :- q.", "1:2: error: this '(' is never closed"},
        {"p.\nq(“x”).", "2:3: error: this is a typographic quote"},
        {"q(\"x”).", "1:3: error: this string has no closing quote on its line; the typographic"},
        {"q(\"a\\tb\").", "1:3: error: in a string, a backslash"},
        {"p. %* a % *%\nq.", "1:4: error: this comment is never closed"},
        {"größe(1).", "1:3: error: 'ö' (U+00F6) can stand only in a string"},
        {"p(1.5).", "1:3: error: clingo has only whole numbers"},
        {"p(007).", "1:3: error: a number cannot start with 0"},
        {"Parent(a).", "1:1: error: 'Parent' is a variable"},
        {"p :- (q).", "1:6: error: '(q)' is not an atom"},
        {"--p.", "1:1: error: '--p' is not an atom"},
        {"p :- \\+ q.", "1:6: error: this is Prolog's negation"},
        {"#shwo p/1.", "1:1: error: unknown directive '#shwo'; did you mean '#show'?"},
        {"#hide.", "1:1: error: this is gringo 3 syntax"},
        {":- 2 [a=1,b=2].", "1:4: error: this is gringo 3 syntax"},
        {"#minimize [a=1].", "1:1: error: this is gringo 3 syntax"},
        {"p(X) :- X := 1.", "1:11: error: this is gringo 3 syntax"},
        {"{a, b}.", "1:3: error: elements in braces are separated by ';'"},
        {"{p(X) : q(X) : r(X)}.", "1:14: error: unexpected ':'; the literals of a condition"},
        {"#include <lists>.", "1:11: error: only <incmode> is built in"},
        {"#const n=1. [weak]", "1:14: error: expected 'default' or 'override'"},
        {"a :: #show.", "1:6: error: only a fact, a rule or a constraint can have a label"},
        {"X :: p(X).", "1:1: error: a variable alone cannot be a label"},
        {"2 :: p.", "1:1: error: the only numbers in a causal term"},
        {"\"text\": p.", "1:1: error: '\"text\"' is not an atom; if it is a label, write '::'"},
        {"%!trace_rule {a}\np.", "1:15: error: expected a string, but found 'a'"},
        {"p.\n#script (python)\nx = 1.\n#end.", "2:1: error: a #script is code"},
        {"p(1+@F(1)).", "1:6: error: expected a name"},
        {"p :- not &diff(1..2){a-b} <= 1.", "1:16: error: in a body, causaldbg needs"},
        {"&sum { f(x } = 1.", "1:12: error: expected"},
        {":- x $< 1.", "1:6: error: constraint variables"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        t->diagnostics->error_count = 0;
        EXPECT_CONTAINS(refusal(t, CASES[i][0], STATUS_BAD_INPUT), CASES[i][1]);
        CU_ASSERT_EQUAL(t->diagnostics->error_count, 1);
    }
}

static const char *repeated(Test *t, const char *piece, size_t times) {
    Text text = text_new(t->arena);
    text_repeat(&text, piece, times);
    return text_string(&text);
}

TEST(one_run_reports_several_errors_but_not_thousands) {
    refusal(t, "a\nb\nc(.\nd. e :- , f.", STATUS_BAD_INPUT);
    CU_ASSERT_EQUAL(t->diagnostics->error_count, 4);
    EXPECT_CONTAINS(refusal(t, repeated(t, "p\n", 1000), STATUS_BAD_INPUT), "stopping after 20");
    CU_ASSERT_EQUAL(t->diagnostics->error_count, 4 + 20);
}

TEST(an_arrow_that_is_a_comparison_gets_a_warning) {
    loaded(t, "p <- q, r.");
    EXPECT_CONTAINS(messages(t), "1:3: warning: '<-' is read as 'less than minus'");
    loaded(t, "p :- n <-1.");
    EXPECT_STRING(messages(t), "");
}

static const char *nested(Test *t, const char *opening, const char *closing, size_t depth) {
    return string_format(t->arena, "%sa%s", repeated(t, opening, depth),
                         repeated(t, closing, depth));
}

TEST(terms_may_nest_up_to_the_limit_in_any_way) {
    static const char *const LEVELS[][2] = {{"f(", ")"}, {"f(X,", ")"}, {"(1;", ")"}, {"", "+1"},
                                            {"2**", ""}, {"-", ""},     {"|", "|"}};
    for (size_t i = 0; i < COUNT_OF(LEVELS); i++) {
        loaded(t, string_format(t->arena, ":- 1 = %s.",
                                nested(t, LEVELS[i][0], LEVELS[i][1], DEEPEST_TERM)));
        for (size_t depth = DEEPEST_TERM + 1; depth < 200000; depth *= 100) {
            const char *term = nested(t, LEVELS[i][0], LEVELS[i][1], depth);
            EXPECT_CONTAINS(refusal(t, string_format(t->arena, ":- 1 = %s.", term), STATUS_LIMIT),
                            "limit of 1,000");
        }
    }
    const char *label = nested(t, "(b+", ")", DEEPEST_TERM + 1);
    EXPECT_CONTAINS(refusal(t, string_format(t->arena, "%s :: p.", label), STATUS_LIMIT),
                    "test.lp:1:");
}

TEST(constants_count_towards_the_depth_of_each_other) {
    const char *term = nested(t, "f(", ")", DEEPEST_TERM / 2 + 1);
    const char *text = string_format(t->arena, "#const a = %s1.\n#const b = %s.",
                                     repeated(t, "~", DEEPEST_TERM / 2), term);
    EXPECT_CONTAINS(refusal(t, text, STATUS_LIMIT), "2:1: error: the constant b is nested deeper");
}

TEST(long_lists_are_not_deep) {
    enum { LENGTH = 200000 };
    const Program *program =
        loaded(t, string_format(t->arena, "%sa :: p(%s1) :- %sq.", repeated(t, "a+", LENGTH),
                                repeated(t, "1;", LENGTH), repeated(t, "q,", LENGTH)));
    const Statement *rule = program->statements.items;
    CU_ASSERT_EQUAL(rule->label->term->operand_count, LENGTH + 1);
    CU_ASSERT_EQUAL(rule->head.literal->atom->argument_count, LENGTH + 1);
    CU_ASSERT_EQUAL(rule->body.count, LENGTH + 1);
}
