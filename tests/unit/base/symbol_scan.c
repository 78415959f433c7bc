#include "base/symbol_scan.h"
#include "base/slice_cut.h"
#include "base/symbol_write.h"
#include "tests/support/test.h"

static const char *respelled(Test *t, const char *text) {
    const Symbol symbol =
        symbol_scan_whole(symbol_scanner_new(t->arena, t->symbols), slice_of(text));
    return symbol == NO_SYMBOL ? "malformed" : symbol_spelling(t->arena, t->symbols, symbol);
}

static Symbol random_symbol(Test *t, uint32_t depth) {
    static const char *const NAMES[] = {"", "a", "_x'", "longer_Name9"};
    static const char *const STRINGS[] = {"", "a b", "\"", "\\", "\\n\n", "é\t),"};
    static const int32_t NUMBERS[] = {0, -1, 7, INT32_MAX, INT32_MIN, 1 << 30};
    switch (test_random(t, depth == 0 ? 3 : 6)) {
    case 0:
        return symbol_number(t->symbols, NUMBERS[test_random(t, COUNT_OF(NUMBERS))]);
    case 1:
        return symbol_string(t->symbols, slice_of(STRINGS[test_random(t, COUNT_OF(STRINGS))]));
    case 2:
        return test_random(t, 2) ? SYMBOL_INFIMUM : SYMBOL_SUPREMUM;
    default:
        break;
    }
    Signature signature = {symbol_string(t->symbols, slice_of(NAMES[test_random(t, 4)])), 0, false};
    signature.arity = test_random(t, 4);
    signature.negative = test_random(t, 2);
    Symbol arguments[3];
    for (uint32_t i = 0; i < signature.arity; i++) {
        arguments[i] = random_symbol(t, depth - 1);
    }
    return symbol_function(t->symbols, signature, arguments);
}

TEST(scanning_undoes_writing) {
    SymbolScanner *scanner = symbol_scanner_new(t->arena, t->symbols);
    for (int i = 0; i < 2000; i++) {
        const Symbol symbol = random_symbol(t, 3);
        const char *text = symbol_spelling(t->arena, t->symbols, symbol);
        REQUIRE(symbol_scan_whole(scanner, slice_of(text)) == symbol);
    }
}

TEST(people_may_add_spaces_and_parentheses) {
    EXPECT_STRING(respelled(t, "p( 1 ,\n (a) , (b, ) )"), "p(1,a,(b,))");
    EXPECT_STRING(respelled(t, "p()"), "p");
}

TEST(malformed_symbols_are_refused) {
    static const char *const TEXTS[] = {"",       "X",          "_",           "p(",    "p(1 2)",
                                        "p(,)",   "\"open",     "\"\\x\"",     "#true", "--1",
                                        "-\"a\"", "2147483648", "-2147483649", "p q"};
    for (size_t i = 0; i < COUNT_OF(TEXTS); i++) {
        EXPECT_STRING(respelled(t, TEXTS[i]), "malformed");
    }
}

static ScanResult scan_nested(Test *t, size_t depth) {
    Text text = text_new(t->arena);
    text_repeat(&text, "f(", depth);
    text_put(&text, "a");
    text_repeat(&text, ")", depth);
    Slice rest = text_slice(&text);
    Symbol symbol;
    return symbol_scan(symbol_scanner_new(t->arena, t->symbols), &rest, &symbol);
}

TEST(nesting_is_limited) {
    CU_ASSERT_EQUAL(scan_nested(t, DEEPEST_TERM), SCAN_OK);
    CU_ASSERT_EQUAL(scan_nested(t, DEEPEST_TERM + 1), SCAN_TOO_DEEP);
    CU_ASSERT_EQUAL(scan_nested(t, 1000000), SCAN_TOO_DEEP);
}

TEST(numbers_are_cut_off_a_slice) {
    Slice rest = slice_of("-9223372036854775808 9223372036854775808");
    int64_t number = 0;
    CU_ASSERT(slice_take_number(&rest, &number) && number == INT64_MIN);
    CU_ASSERT_FALSE(slice_take_number(&rest, &number));
    slice_skip(&rest, " ");
    CU_ASSERT_FALSE(slice_take_number(&rest, &number));
    CU_ASSERT_EQUAL(rest.length, 19);
}
