#include "viz/layout/block.h"
#include "tests/support/test.h"
#include "viz/layout/metrics.h"

/* The rows, with `|` between them. */
static const char *wrapped(Test *t, FigureLine line, double width) {
    const Block block = block_new(t->arena, &line, 1, &(Style){0}, width);
    Text rows = text_new(t->arena);
    VEC_EACH (const BlockRow, row, &block.rows) {
        text_format(&rows, "%s%s%s", row != block.rows.items ? "|" : "", row->label.text,
                    row->text.text);
    }
    return text_string(&rows);
}

TEST(widths_are_those_of_helvetica) {
    CU_ASSERT_DOUBLE_EQUAL(text_width(slice_of("Wi~ "), (Font){.size = 10}), 20.28, 1e-9);
    CU_ASSERT_DOUBLE_EQUAL(text_width(slice_of("i"), (Font){.size = 10, .bold = true}), 2.78, 1e-9);
    CU_ASSERT_DOUBLE_EQUAL(text_width(slice_of("日本"), (Font){.size = 10}), 20, 1e-9);
}

TEST(a_rule_breaks_between_literals) {
    const FigureLine rule = {.role = TEXT_RULE, .text = "fwd :- port(1,2), not broken(oar,left)."};
    EXPECT_STRING(wrapped(t, rule, 200), rule.text);
    EXPECT_STRING(wrapped(t, rule, 120), "fwd :- port(1,2),|not broken(oar,left).");
}

TEST(a_long_label_stands_above_its_rule) {
    EXPECT_STRING(wrapped(t, (FigureLine){TEXT_RULE, "p.", "a"}, 200), "a:p.");
    EXPECT_STRING(wrapped(t, (FigureLine){TEXT_RULE, "p.", "hop(santiago,ourense)"}, 200),
                  "hop(santiago,ourense)|p.");
}

TEST(a_line_that_is_cut_says_by_how_much) {
    Text long_line = text_new(t->arena);
    text_repeat(&long_line, "0", 10000);
    /* Eight rows, of 20 digits that are 5.56 points wide. */
    EXPECT_CONTAINS(wrapped(t, (FigureLine){TEXT_PLAIN, text_string(&long_line), NULL}, 112),
                    "|… 9840 more characters");
}

TEST(wrapping_loses_only_spaces_and_never_overflows) {
    static const char *const PIECES[] = {"a", "W", " ", ",", "(", "·", "é", "日", " :- ", " * "};
    for (int round = 0; round < 500; round++) {
        Text line = text_new(t->arena);
        for (uint32_t i = test_random(t, 25); i > 0; i--) {
            text_put(&line, PIECES[test_random(t, COUNT_OF(PIECES))]);
        }
        const double width = 110 + test_random(t, 100);
        const FigureLine source = {test_random(t, TEXT_ROLE_COUNT), text_string(&line), NULL};
        const Block block = block_new(t->arena, &source, 1, &(Style){0}, width);
        CU_ASSERT(block.width <= width);
        const char *rest = source.text;
        VEC_EACH (const BlockRow, row, &block.rows) {
            REQUIRE(slice_starts_with(slice_of(rest), row->text.text));
            rest += strlen(row->text.text);
            rest += *rest == ' ';
        }
        EXPECT_STRING(rest, "");
    }
}

TEST(decimals_are_short_and_have_no_negative_zero) {
    EXPECT_STRING(decimal(12, 2).digits, "12");
    EXPECT_STRING(decimal(100, 0).digits, "100");
    EXPECT_STRING(decimal(-0.05, 2).digits, "-0.05");
    EXPECT_STRING(decimal(1.999, 2).digits, "2");
    EXPECT_STRING(decimal(-0.01, 1).digits, "0");
}
