#include "tests/unit/syntax/loading.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define BYTES(literal) ((Slice){(literal), sizeof(literal) - 1})

static const char *decoded(Test *t, Slice bytes) {
    const SourceFile *file;
    const Status status =
        sources_add(sources_new(t->arena, t->diagnostics), "f.lp", bytes, true, &file);
    return status == STATUS_OK ? slice_copy(t->arena, file->text) : messages(t);
}

TEST(every_encoding_and_line_end_becomes_the_same_text) {
    const Slice saved[] = {
        BYTES("p.\n%é€"),
        BYTES("\xEF\xBB\xBFp.\r\n%é€"),
        BYTES("p.\r%\xE9\x80"),
        BYTES("p.\n%\xE9€"),
        BYTES("\xFF\xFEp\0.\0\r\0\n\0%\0\xE9\0\xAC\x20"),
        BYTES("\xFE\xFF\0p\0.\0\n\0%\0\xE9\x20\xAC"),
        BYTES("p\0.\0\n\0%\0\xE9\0\xAC\x20"),
        BYTES("\0p\0.\0\n\0%\0\xE9\x20\xAC"),
    };
    for (size_t i = 0; i < COUNT_OF(saved); i++) {
        EXPECT_STRING(decoded(t, saved[i]), "p.\n%é€");
    }
    EXPECT_STRING(decoded(t, BYTES("")), "");
    EXPECT_CONTAINS(decoded(t, BYTES("\177ELF\0\0\0\0\1")), "f.lp: error: this is a binary file");
    EXPECT_CONTAINS(decoded(t, BYTES("\xFF\xFEp\0.")), "cut short or damaged");
}

TEST(spans_lead_to_their_file_and_line) {
    Sources *sources = sources_new(t->arena, t->diagnostics);
    const SourceFile *first, *second;
    REQUIRE(sources_add(sources, "first", slice_of("a."), true, &first) == STATUS_OK);
    REQUIRE(sources_add(sources, "second", slice_of("b.\n\np :- %* x *%\n\tq(\"a  %\"). %y"), true,
                        &second) == STATUS_OK);
    const uint32_t end = source_file_span(first).end;
    CU_ASSERT_PTR_EQUAL(sources_file_of(sources, (Span){end, end}), first);
    CU_ASSERT_PTR_NULL(sources_locate(sources, (Span){0}).file);
    const Span rest = {second->begin + 6, source_file_span(second).end};
    const Location location = sources_locate(sources, rest);
    CU_ASSERT(location.line == 3 && location.offset == 2);
    EXPECT_STRING(slice_copy(t->arena, location.line_text), "p :- %* x *%");
    Text compact = text_new(t->arena);
    sources_write_compact(&compact, sources, rest);
    EXPECT_STRING(text_string(&compact), ":- q(\"a  %\").");
}

static void remove_path(void *path) {
    remove(path);
}

static const char *new_directory(Test *t) {
    char *path = slice_copy(t->arena, slice_of(P_tmpdir "/causaldbg-test-XXXXXX"));
    CU_ASSERT_PTR_NOT_NULL_FATAL(mkdtemp(path));
    arena_defer(t->arena, remove_path, path);
    return path;
}

static const char *save(Test *t, const char *directory, const char *name, const char *text) {
    char *path = string_format(t->arena, "%s/%s", directory, name);
    arena_defer(t->arena, remove_path, path);
    FILE *file = fopen(path, "w");
    CU_ASSERT_FATAL(file != NULL && fputs(text, file) >= 0 && fclose(file) == 0);
    return path;
}

static Status try_file(Test *t, const char *path, const Program **program) {
    const ProgramInput input = {.name = path};
    return try_request(t, (ProgramRequest){.inputs = &input, .input_count = 1}, program);
}

TEST(an_included_file_starts_in_the_current_part_and_base_follows) {
    const char *directory = new_directory(t);
    save(t, directory, "in.lp", "#include \"./main.lp\".\nl: b.");
    const char *path = save(t, directory, "main.lp", "#program s.\na.\n#include \"in.lp\".\nc.\n");
    const Program *program;
    REQUIRE(try_file(t, path, &program) == STATUS_OK);
    EXPECT_CONTAINS(messages(t), "main.lp' is already part of the program");
    EXPECT_STRING(stripped(t, program), "#program s.\na.\nb.\n#program base.\nc.\n");
    const Statement *statements = program->statements.items;
    CU_ASSERT_PTR_EQUAL(statements[2].part, statements[1].part);
    EXPECT_STRING(symbol_text(t->symbols, statements[3].part->name).bytes, "base");
}

TEST(includes_are_also_found_on_clingopath) {
    const char *directory = new_directory(t);
    save(t, directory, "library.lp", "p.");
    const char *text = "\n#include \"library.lp\".";
    EXPECT_CONTAINS(refusal(t, text, STATUS_BAD_INPUT),
                    "test.lp:2:1: error: cannot find the included file 'library.lp'");
    setenv("CLINGOPATH", string_format(t->arena, ":%s/none:%s", directory, directory), 1);
    EXPECT_STRING(rules_of(t, loaded(t, text)), "p.");
    unsetenv("CLINGOPATH");
}

TEST(includes_nest_up_to_the_limit) {
    const char *directory = new_directory(t);
    const char *paths[102];
    for (int i = 0; i < 102; i++) {
        const char *text = i < 101 ? string_format(t->arena, "#include \"%d.lp\".", i + 1) : "p.";
        paths[i] = save(t, directory, string_format(t->arena, "%d.lp", i), text);
    }
    const Program *program;
    CU_ASSERT_EQUAL(try_file(t, paths[1], &program), STATUS_OK);
    CU_ASSERT_EQUAL(try_file(t, paths[0], &program), STATUS_LIMIT);
    EXPECT_CONTAINS(messages(t), "100.lp:1:1: error: includes are nested deeper than the limit");
}

TEST(a_directory_and_a_huge_file_are_refused) {
    const char *directory = new_directory(t);
    const Program *program;
    CU_ASSERT_EQUAL(try_file(t, directory, &program), STATUS_BAD_INPUT);
    EXPECT_CONTAINS(messages(t), "it is a directory");
    const char *path = save(t, directory, "huge.lp", "");
    REQUIRE(truncate(path, (1 << 30) + 1) == 0);
    CU_ASSERT_EQUAL(try_file(t, path, &program), STATUS_LIMIT);
    EXPECT_CONTAINS(messages(t), "huge.lp: error: the input is larger than the limit of 1 GiB");
}
