#include "report/phrases.h"

#include "tests/support/answers.h"

/* The subject is the keys that it has. What stands for them looks like a template itself. */
static const char *filler(Arena *arena, const void *keys, char key) {
    return strchr(keys, key) != NULL ? string_format(arena, "[$%c]", key) : NULL;
}

TEST(a_template_takes_the_first_alternative_that_lacks_nothing) {
    const char *template = "is[ from $a to $b| at $b| lost][, by $c].";
    EXPECT_STRING(template_words(t->arena, template, filler, "abc"),
                  "is from [$a] to [$b], by [$c].");
    EXPECT_STRING(template_words(t->arena, template, filler, "b"), "is at [$b].");
    EXPECT_STRING(template_words(t->arena, template, filler, "a"), "is lost.");
}

TEST(a_template_that_lacks_something_outside_brackets_gives_nothing) {
    CU_ASSERT_PTR_NULL(template_words(t->arena, "[$a] and $b", filler, "a"));
    EXPECT_STRING(template_words(t->arena, "", filler, ""), "");
}
