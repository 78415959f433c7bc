#include "syntax/load/edited.h"
#include "syntax/write/term_write.h"
#include "tests/unit/syntax/loading.h"

static const char TEXT[] = "a.\nb :- a,\n     c.\nc.\nd.\ne.\nf.\ng.\nh.\ni.\nj.\nk.\nl.";

static Span span_of(const Program *program, const char *words) {
    const SourceFile *file = sources_file(program->sources, 0);
    const uint32_t begin =
        file->begin + (uint32_t)(strstr(file->text.bytes, words) - file->text.bytes);
    return (Span){begin, begin + (uint32_t)strlen(words)};
}

static const char *diff_of(Test *t, const Program *program, const Edits *edits) {
    Text text = text_new(t->arena);
    edits_write_diff(&text, program->sources, edits);
    return text_string(&text);
}

TEST(an_edited_program_keeps_the_lines_of_the_users) {
    const Program *program, *edited;
    REQUIRE(try_text(t, TEXT, &program) == STATUS_OK);
    Edits edits = {0};
    edits_add(t->arena, &edits, span_of(program, "d."), "x.\ny.\nz.");
    edits_add(t->arena, &edits, span_of(program, ",\n     c"), "");
    edits_add(t->arena, &edits, (Span){0}, "last.");
    REQUIRE(program_edited(t->arena, program, &edits, t->diagnostics, &edited) == STATUS_OK);
    Text places = text_new(t->arena);
    VEC_EACH (const Statement, statement, &edited->statements) {
        text_format(&places, "%.*s%u ", SLICE_ARGS(sources_text(edited->sources, statement->span)),
                    sources_locate(edited->sources, statement->span).line);
    }
    EXPECT_STRING(text_string(&places), "a.1 b :- a.2 c.4 x.5 y.5 z.5 e.6 f.7 g.8 h.9 i.10 j.11 "
                                        "k.12 l.13 last.1 ");
    CU_ASSERT_PTR_EQUAL(edited->origin, program);
}

TEST(a_faulty_edit_is_reported_at_its_line) {
    const Program *program, *edited;
    REQUIRE(try_text(t, TEXT, &program) == STATUS_OK);
    Edits edits = {0};
    edits_add(t->arena, &edits, span_of(program, "a.\n"), "");
    edits_add(t->arena, &edits, span_of(program, "e."), "e)(.");
    CU_ASSERT_EQUAL(program_edited(t->arena, program, &edits, t->diagnostics, &edited),
                    STATUS_BAD_INPUT);
    EXPECT_CONTAINS(messages(t), "test.lp:6:2");
}

TEST(near_changes_share_a_hunk_and_far_ones_do_not) {
    const Program *program;
    REQUIRE(try_text(t, TEXT, &program) == STATUS_OK);
    Edits edits = {0};
    edits_add(t->arena, &edits, span_after(span_of(program, "a.\n")), "new.\n");
    edits_add(t->arena, &edits, span_of(program, "c.\nc.\n"), "d.\n");
    edits_add(t->arena, &edits, span_of(program, "l"), "m");
    EXPECT_STRING(diff_of(t, program, &edits),
                  "--- a/test.lp\n+++ b/test.lp\n"
                  "@@ -1,7 +1,7 @@\n a.\n+new.\n b :- a,\n-     c.\n-c.\n+     d.\n d.\n e.\n f.\n"
                  "@@ -10,4 +10,4 @@\n i.\n j.\n k.\n-l.\n\\ No newline at end of file\n"
                  "+m.\n\\ No newline at end of file\n");
}

TEST(an_edit_of_a_line_break_changes_both_lines) {
    const Program *program;
    REQUIRE(try_text(t, "a.\nb.\n", &program) == STATUS_OK);
    Edits edits = {0};
    edits_add(t->arena, &edits, span_of(program, "\n"), "");
    EXPECT_CONTAINS(diff_of(t, program, &edits), "@@ -1,2 +1,1 @@\n-a.\n-b.\n+a.b.\n");
}

static const char *without_literal(Test *t, const char *text, uint32_t position) {
    const Program *program;
    CU_ASSERT_FATAL(try_text(t, text, &program) == STATUS_OK);
    const Statement *rule = program->statements.items;
    const Literals literals =
        rule->body.count > 0 ? rule->body : rule->head.aggregate->elements.items[0].condition;
    Edits edits = {0};
    edits_add(t->arena, &edits,
              literal_with_separator(program, rule, literals, &literals.items[position]), "");
    const Statement *rest = rule_edited(t->arena, program, rule, &edits);
    CU_ASSERT_PTR_NOT_NULL_FATAL(rest);
    Text written = text_new(t->arena);
    statement_write(&written, &(TermWriter){.symbols = t->symbols}, rest);
    return text_string(&written);
}

TEST(a_literal_goes_with_its_separator) {
    EXPECT_STRING(without_literal(t, "h :- a : b; c, d.", 1), "h :- a : b; d.");
    EXPECT_STRING(without_literal(t, "h :- a, b.", 1), "h :- a.");
    EXPECT_STRING(without_literal(t, "l :: h :- % why\n a.", 0), "h.");
    EXPECT_STRING(without_literal(t, "h ← -a.", 0), "h.");
    EXPECT_STRING(without_literal(t, "{ h : a }.", 0), "{ h }.");
}
