#include "base/spelling.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "base/utf8.h"
#include "tests/support/test.h"

TEST(symbols_are_ordered_and_spelled_as_in_clingo) {
    Symbols *symbols = t->symbols;
    const Symbol one = symbol_number(symbols, 1);
    const Name a = symbol_string(symbols, slice_of("a"));
    const Symbol ascending[] = {
        SYMBOL_INFIMUM,
        symbol_number(symbols, INT32_MIN),
        one,
        symbol_constant(symbols, "z"),
        symbol_function(symbols, (Signature){a, 0, true}, NULL),
        symbol_string(symbols, slice_of("x\"\n")),
        symbol_tuple(symbols, &one, 1),
        symbol_function(symbols, (Signature){a, 1, false}, &one),
        SYMBOL_SUPREMUM,
    };
    Text text = text_new(t->arena);
    for (size_t i = 0; i < COUNT_OF(ascending); i++) {
        CU_ASSERT(i == 0 || symbol_compare(symbols, ascending[i - 1], ascending[i]) < 0);
        text_format(&text, "%s ", symbol_spelling(t->arena, symbols, ascending[i]));
    }
    EXPECT_STRING(text_string(&text), "#inf -2147483648 1 z -a \"x\\\"\\n\" (1,) a(1) #sup ");
}

TEST(escapes_and_malformed_bytes_are_not_printable) {
    Text text = text_new(t->arena);
    utf8_put_printable(&text, slice_of("é\t\033[0m\xC3(\xED\xA0\x80😀"));
    EXPECT_STRING(text_string(&text), "é �[0m�(���😀");
}

TEST(a_caret_counts_characters_not_bytes) {
    const Location location = {"a.lp", 3, slice_of("p(\"é\") :- qq."), 11, 2};
    diagnose(t->diagnostics, SEVERITY_ERROR, location, "no %s", "good");
    EXPECT_STRING(text_string(&t->messages), "a.lp:3:11: error: no good\n"
                                             "    p(\"é\") :- qq.\n"
                                             "              ^~\n");
}

TEST(the_speller_offers_only_near_words) {
    Speller speller = {.written = slice_of("parnet")};
    CU_ASSERT_FALSE(speller_offer(&speller, slice_of("child")));
    CU_ASSERT_TRUE(speller_offer(&speller, slice_of("parent")));
    CU_ASSERT_FALSE(speller_offer(&speller, slice_of("parents")));
    EXPECT_STRING(speller.nearest.bytes, "parent");
}

TEST(a_shortlist_keeps_the_nearest_and_the_earlier_of_equals) {
    Shortlist list = {0};
    CU_ASSERT_FALSE(shortlist_offer(&list, 99, UNLIKE));
    CU_ASSERT_EQUAL(list.count, 0);
    for (uint32_t id = 0; id < 20; id++) {
        CU_ASSERT_EQUAL(shortlist_offer(&list, id, 10 - id / 2), id % 2 == 0);
    }
    CU_ASSERT_FALSE(shortlist_offer(&list, 20, 4));
    REQUIRE(list.count == SHORTLIST_LENGTH);
    CU_ASSERT(ids_equal(list.ids, (const uint32_t[]){18, 19, 16, 17, 14, 15, 12, 13}, list.count));
}
