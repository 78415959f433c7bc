#include "solver/transcript.h"
#include "base/slice_cut.h"
#include "base/symbol_write.h"
#include "tests/support/test.h"

/* Reads `output` in pieces of `size` bytes. */
static Transcript read_in_pieces(Test *t, const char *output, size_t size) {
    Transcript transcript = transcript_new(t->arena, t->arena, t->symbols);
    for (Slice rest = slice_of(output); rest.length > 0;) {
        const Slice piece = {rest.bytes, size < rest.length ? size : rest.length};
        transcript_read(&transcript, piece);
        rest = slice_after(rest, piece.length);
    }
    return transcript;
}

/* `[a b:3][c:3]` */
static const char *models_of(Test *t, const char *output, size_t size) {
    const Transcript transcript = read_in_pieces(t, output, size);
    Text text = text_new(t->arena);
    VEC_EACH (const Model, model, &transcript.models) {
        text_put(&text, "[");
        for (uint32_t i = 0; i < model->atoms.count; i++) {
            text_put(&text, i > 0 ? " " : "");
            symbol_write(&text, t->symbols, model->atoms.items[i]);
        }
        VEC_EACH (const int64_t, cost, &model->costs) {
            text_put(&text, ":");
            text_put_number(&text, *cost);
        }
        text_put(&text, "]");
    }
    return text_string(&text);
}

#define ATOMS "alpha p(\"a \\\" b\",\" \") q(\"\\\\\") -r(1,(2,)) omega"

TEST(pieces_of_any_size_give_the_same_models_and_symbols) {
    static const char OUTPUT[] =
        "clingo version 5.8.0\nSolving...\nAnswer: 1 (Time: 0.001s)\n" ATOMS
        "\nAnswer: 2 (Time: 0.002s)\n\nSATISFIABLE\n\nModels : 2\n";
    EXPECT_STRING(models_of(t, OUTPUT, sizeof OUTPUT), "[" ATOMS "][]");
    const uint32_t count = symbols_count(t->symbols);
    for (size_t size = 1; size < sizeof OUTPUT; size++) {
        EXPECT_STRING(models_of(t, OUTPUT, size), "[" ATOMS "][]");
    }
    CU_ASSERT_EQUAL(symbols_count(t->symbols), count);
}

static uint32_t release_after(Test *t, const char *banner) {
    const char *output = string_format(t->arena, "%sSolving...\nAnswer: 1\na\n", banner);
    return read_in_pieces(t, output, 5).release;
}

TEST(only_the_banner_of_clingo_itself_tells_its_release) {
    CU_ASSERT_EQUAL(release_after(t, "clingo version 5.4.1\nReading from stdin\n"), 504);
    CU_ASSERT_EQUAL(release_after(t, "a wrapper's words\npyclingo version 5.10.0\n"), 510);
    CU_ASSERT_EQUAL(release_after(t, "clingo version unknown\n"), 0);
    CU_ASSERT_EQUAL(release_after(t, "clingcon version 5.2.1\n"), 0);
}

TEST(only_the_last_call_counts) {
    EXPECT_STRING(models_of(t, "Solving...\nAnswer: 1\na\nSolving...\nAnswer: 1\nb\n", 7), "[b]");
    EXPECT_STRING(models_of(t, "Solving...\nAnswer: 1\na\nSolving...\nUNSATISFIABLE\n", 7), "");
}

#define IMPROVING                                                                                  \
    "Solving...\nAnswer: 1\nx\nOptimization: 2 0\nAnswer: 2\na\nOptimization: 1 -5000000000\n"

TEST(only_the_best_models_are_kept_and_each_once) {
    EXPECT_STRING(models_of(t, IMPROVING, 9), "[a:1:-5000000000]");
    CU_ASSERT_FALSE(read_in_pieces(t, IMPROVING, 9).optimum_repeated);
    static const char OUTPUT[] =
        IMPROVING "Answer: 1\nb\nOptimization: 1 -5000000000\nAnswer: 2\na\n"
                  "Optimization: 1 -5000000000\nOPTIMUM FOUND\nOptimization : 9\n";
    EXPECT_STRING(models_of(t, OUTPUT, 9), "[b:1:-5000000000][a:1:-5000000000]");
    CU_ASSERT(read_in_pieces(t, OUTPUT, 9).optimum_repeated);
}

TEST(a_model_that_is_cut_off_is_no_model) {
    EXPECT_STRING(models_of(t, "Solving...\nAnswer: 1\na b c", 4), "");
}

TEST(what_is_not_an_atom_stops_the_reading) {
    static const char *const LINES[] = {"a B", "a p(1", "a 7", "a,b", "x=1"};
    for (size_t i = 0; i < COUNT_OF(LINES); i++) {
        const char *output = string_format(t->arena, "Answer: 1\n%s\nSATISFIABLE\n", LINES[i]);
        CU_ASSERT_EQUAL(read_in_pieces(t, output, 3).stop, STOP_NONSENSE);
    }
}
