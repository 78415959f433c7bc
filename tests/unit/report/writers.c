#include "base/counts.h"
#include "report/notation/json.h"
#include "report/notation/markup.h"
#include "report/phrases.h"
#include "tests/support/test.h"

#include <jansson.h>

TEST(json_puts_commas_between_items_only) {
    Text out = text_new(t->arena);
    Json json = json_begin_document(&out);
    json_begin_array(&json, "items");
    json_begin_object(&json, NULL);
    json_put_strings(&json, "none", NULL, 0);
    json_put_symbol(&json, "atom", t->symbols, NO_SYMBOL);
    json_put_bool(&json, "yes", true);
    json_end_object(&json);
    json_put_number(&json, NULL, INT64_MIN);
    json_end_array(&json);
    json_end_document(&json);
    EXPECT_STRING(text_string(&out), "{\n \"schema\": 1,\n \"items\": [\n"
                                     "  {\"none\": [], \"atom\": null, \"yes\": true},\n"
                                     "  -9223372036854775808]\n}\n");
}

TEST(json_escapes_what_a_terminal_would_obey) {
    Text out = text_new(t->arena);
    Json json = {.out = &out};
    json_put_string(&json, NULL, "\"\\\n\033\177\302\233é\377");
    EXPECT_STRING(text_string(&out), "\"\\\"\\\\\\n\\u001b\\u007f\\u009bé\xEF\xBF\xBD\"");
}

TEST(any_bytes_give_json_that_another_parser_reads) {
    for (int round = 0; round < 2000; round++) {
        char bytes[12];
        const bool ascii = round % 2 == 0;
        for (size_t i = 0; i < sizeof bytes; i++) {
            bytes[i] = (char)test_random(t, ascii ? 128 : 256);
        }
        Text out = text_new(t->arena);
        Json json = {.out = &out};
        json_put_slice(&json, NULL, (Slice){bytes, sizeof bytes});
        json_t *read = json_loads(text_string(&out), JSON_DECODE_ANY | JSON_ALLOW_NUL, NULL);
        REQUIRE(read != NULL);
        const Slice back = {json_string_value(read), json_string_length(read)};
        CU_ASSERT(!ascii || slice_equal(back, (Slice){bytes, sizeof bytes}));
        json_decref(read);
    }
}

static const char *written(Test *t, void (*write)(Text *, const char *), const char *words) {
    Text out = text_new(t->arena);
    write(&out, words);
    return text_string(&out);
}

TEST(a_code_span_outlasts_the_backticks_in_it) {
    EXPECT_STRING(written(t, markdown_code, "a_b"), "`a_b`");
    EXPECT_STRING(written(t, markdown_code, "`a``\nb"), "``` `a`` b ```");
}

TEST(prose_and_paths_are_not_markup) {
    EXPECT_STRING(written(t, markdown_prose, "<b>_$x$|"), "\\<b\\>\\_\\$x\\$\\|");
    EXPECT_STRING(written(t, html_text, "</title>&amp;"), "&#60;/title&#62;&#38;amp;");
    EXPECT_STRING(written(t, url_write_path, "a/my (é).svg"), "a/my%20%28%C3%A9%29.svg");
}

TEST(data_urls_are_padded) {
    static const char *const CASES[][2] = {{"a", "YQ=="}, {"ab", "YWI="}, {"ab\377", "YWL/"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text out = text_new(t->arena);
        url_write_data(&out, "a/b", slice_of(CASES[i][0]));
        EXPECT_STRING(text_string(&out),
                      string_format(t->arena, "data:a/b;base64,%s", CASES[i][1]));
    }
}

TEST(counts_and_abbreviations) {
    Text out = text_new(t->arena);
    counted_write(&out, 1002003, "step");
    abbreviation_write(&out, slice_of(" été"), 4);
    abbreviation_write(&out, slice_of(" étés"), 4);
    EXPECT_STRING(text_string(&out), "1,002,003 steps été ét…");
}
