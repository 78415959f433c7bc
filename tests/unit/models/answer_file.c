#include "models/answer_file.h"
#include "base/symbol_write.h"
#include "tests/support/test.h"

#include <errno.h>
#include <jansson.h>
#include <stdlib.h>

/* The listed symbols, or else the messages. */
static const char *read_answer(Test *t, const char *text, uint32_t wanted) {
    Sources *sources = sources_new(t->arena, t->diagnostics);
    AnswerFile file = {t->arena, t->symbols, t->diagnostics, sources, .wanted = wanted};
    SavedAnswer answer;
    text_clear(&t->messages);
    if (sources_add(sources, "saved", slice_of(text), false, &file.file) != STATUS_OK ||
        answer_file_read(&file, &answer) != STATUS_OK) {
        return text_string(&t->messages);
    }
    Text listed = text_new(t->arena);
    VEC_EACH (const Symbol, symbol, &answer.listed) {
        text_put(&listed, listed.length > 0 ? " " : "");
        symbol_write(&listed, t->symbols, *symbol);
    }
    return text_string(&listed);
}

TEST(atoms_and_facts) {
    EXPECT_STRING(read_answer(t, "a p(1, \"x. y\")\n-q", 0), "a p(1,\"x. y\") -q");
    EXPECT_STRING(read_answer(t, "% mine\na. %* b.\nc. *% d(1).\n", 0), "a d(1)");
    EXPECT_STRING(read_answer(t, "{a, b}", 0), "a b");
    EXPECT_STRING(read_answer(t, "", 0), "");
}

TEST(what_is_not_ground_is_located) {
    EXPECT_CONTAINS(read_answer(t, "a.\np(X).", 0), "saved:2:3: error");
    EXPECT_CONTAINS(read_answer(t, "p(1..3).", 0), "saved:1:4: error");
    EXPECT_CONTAINS(read_answer(t, "a :- b.", 0), "saved:1:3: error");
}

TEST(pasted_output) {
    static const char PASTED[] = "$ clingo x.lp 0\nclingo version 5.4.1\nReading from x.lp\n"
                                 "Solving...\nAnswer: 1\n\nAnswer: 2\na b\nc\nSATISFIABLE\n\n"
                                 "Models       : 2\n";
    EXPECT_STRING(read_answer(t, PASTED, 0), "");
    EXPECT_STRING(read_answer(t, PASTED, 2), "a b c");
    EXPECT_CONTAINS(read_answer(t, PASTED, 3), "there is no answer 3; the file has answers 1 to 2");
    EXPECT_STRING(read_answer(t, "  Answer: 7 (Time: 0.1s)\n  a\n  Answer: 8\n  b", 8), "b");
    EXPECT_STRING(read_answer(t, "a\nb c\nSATISFIABLE\n", 2), "b c");
    EXPECT_STRING(read_answer(t, "% Answer: 1\nANSWER\na. b.\n% Models: 1\n", 0), "a b");
    EXPECT_CONTAINS(read_answer(t, "Solving...\nUNSATISFIABLE\n", 0), "holds no answer");
}

TEST(the_default_is_the_best_answer_of_the_last_call) {
    EXPECT_STRING(read_answer(t,
                              "Answer: 1\na\nOptimization: 2\nAnswer: 2\nb\nOptimization: 1\n"
                              "OPTIMUM FOUND\n",
                              0),
                  "b");
    EXPECT_STRING(read_answer(t, "Solving...\nAnswer: 1\na\nSolving...\nAnswer: 1\nb\n", 0), "b");
}

TEST(messages_are_not_answers) {
    EXPECT_STRING(
        read_answer(t, "p.lp:1:6-7: info: atom does not occur:\n  z\n\na\nSATISFIABLE\n", 0), "a");
    EXPECT_STRING(
        read_answer(t, "p.lp:1:6-7: info: atom does not occur:\n  z\n\n\nSATISFIABLE\n", 0), "");
    EXPECT_STRING(read_answer(t, "Answer: 1\na\n*** Info : (clingo): INTERRUPTED\n", 0), "a");
    EXPECT_STRING(read_answer(t, "say(\"x: info: y\")", 0), "say(\"x: info: y\")");
    EXPECT_STRING(read_answer(t,
                              "{\"Call\": [\n{}p.lp:3:1-2: info: undefined:\n  z\n\n, "
                              "{\"Witnesses\": [{\"Value\": [\"p\"]}]}]}",
                              0),
                  "p");
}

TEST(comments_are_not_output) {
    EXPECT_STRING(read_answer(t, "% Brave new world\n% Optimization: none\na.\nb.\n", 0), "a b");
}

static const char *json_with(Test *t, const char *version, const char *witnesses) {
    return string_format(
        t->arena, "{\"Solver\": \"clingo version %s\", \"Call\": [{}, {\"Witnesses\": [%s]}]}",
        version, witnesses);
}

TEST(json) {
    const char *two = json_with(t, "5.8.0", "{\"Value\": [\"a\"]}, {\"Value\": [\"b\", \"3\"]}");
    EXPECT_STRING(read_answer(t, two, 0), "a");
    EXPECT_STRING(read_answer(t, two, 2), "b 3");
    EXPECT_CONTAINS(read_answer(t, two, 3), "no answer 3");
    EXPECT_CONTAINS(read_answer(t, json_with(t, "5.8.0", ""), 0), "holds no answer");
    EXPECT_CONTAINS(read_answer(t, "{\"Call\": [\n}", 0), "saved:2:1: error: invalid JSON");
    EXPECT_CONTAINS(read_answer(t, "{\"schema\": 1}", 0), "not clingo's output");
}

TEST(json_strings_of_old_and_new_clingo) {
    static const char ATOM[] = "p(\"a\\\"b\",\"c\\\\d\\\\\",\"\t\\n\")";
    EXPECT_STRING(
        read_answer(
            t,
            json_with(t, "5.4.1",
                      "{\"Value\": [\"p(\\\"a\\\"b\\\",\\\"c\\\\d\\\\\\\",\\\"\t\\\\n\\\")\"]}"),
            0),
        ATOM);
    EXPECT_STRING(
        read_answer(t, json_with(t, "5.5.1", "{\"Value\": [\"p(\\\"\\\\\\\\\\\")\"]}"), 0),
        "p(\"\\\\\\\\\")");
    EXPECT_STRING(
        read_answer(
            t,
            json_with(t, "5.8.0",
                      "{\"Value\": "
                      "[\"p(\\\"a\\\\\\\"b\\\",\\\"c\\\\\\\\d\\\\\\\\\\\",\\\"\\t\\\\n\\\")\"]}"),
            0),
        ATOM);
}

static int allocations_left;

static void *scarce_malloc(size_t size) {
    if (allocations_left-- > 0) {
        return malloc(size);
    }
    errno = ENOMEM;
    return NULL;
}

static Status read_json_answer(void *t) {
    EXPECT_STRING(read_answer(t, "{\"Call\": [{\"Witnesses\": [{\"Value\": [\"p\"]}]}]}", 0), "p");
    return STATUS_OK;
}

TEST(jansson_out_of_memory_is_not_blamed_on_the_file) {
    Guard *guard = arena_guard(t->arena);
    json_set_alloc_funcs(scarce_malloc, free);
    int granted = allocations_left = 0;
    while (guard_run(guard, read_json_answer, t) != STATUS_OK) {
        CU_ASSERT_EQUAL(guard->breach, BREACH_OUT_OF_MEMORY);
        allocations_left = ++granted;
    }
    json_set_alloc_funcs(malloc, free);
    CU_ASSERT(granted > 0);
}
