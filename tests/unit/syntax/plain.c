#include "tests/unit/syntax/loading.h"

#include "syntax/write/plain.h"

static const char *text_of(Test *t, const PlainProgram *plain) {
    return slice_copy(t->arena, plain_text(plain));
}

TEST(clingo_sees_no_labels_shows_or_foreign_characters) {
    const Program *program =
        loaded(t, "a: p ←\u00A0¬q ∧ {r:¬s}.\n#show p/0.\nt(0xFF,\"←\u00A0\").%* c *%#program u.");
    EXPECT_STRING(text_of(t, plain_program(t->arena, program, NULL)),
                  "p :- -q , {r: -s}.\nt(255,\"←\u00A0\"). #program u.\n#program base.\n");
    Text line = text_new(t->arena);
    plain_write_span(&line, program->sources, program->statements.items[0].span);
    EXPECT_STRING(text_string(&line), "p :- -q , {r: -s}.");
}

TEST(a_stripped_program_keeps_its_comments_and_has_no_gaps) {
    const Program *program = loaded(t, "%* boat *%\n  p: port.  s :: starb. % rowers\n\"long\" "
                                       "::\nfwd.\n  0 :: x. 0 :: y.\n#show.");
    EXPECT_STRING(stripped(t, program), "%* boat *%\n  port.  starb. % rowers\nfwd.\n#show.\n");
}

static const char *place_of(Test *t, const Program *program, uint32_t offset) {
    const Location location = sources_locate(program->sources, (Span){offset, offset});
    return string_format(t->arena, "%s:%u:%u", location.file, location.line,
                         location_column(&location));
}

TEST(places_in_the_plain_text_lead_back_to_the_files) {
    const ProgramInput inputs[] = {{"one.lp", "%*\n*%lab :: p ← q.\nc :: :- ¬p. r."},
                                   {"two.lp", "s."}};
    const Program *program;
    REQUIRE(try_request(t, (ProgramRequest){.inputs = inputs, .input_count = 2}, &program) ==
            STATUS_OK);
    Edits edits = {0};
    edits_add(t->arena, &edits, program->statements.items[1].span, "x.\ny.");
    const PlainProgram *plain = plain_program(t->arena, program, &edits);
    EXPECT_STRING(text_of(t, plain), "s.\n p :- q.\nx.\ny. r.\n");
    EXPECT_STRING(place_of(t, program, plain_source_offset(plain, 1, 1)), "two.lp:1:1");
    EXPECT_STRING(place_of(t, program, plain_source_offset(plain, 2, 7)), "one.lp:2:14");
    EXPECT_STRING(place_of(t, program, plain_source_offset(plain, 4, 2)), "one.lp:3:6");
    EXPECT_STRING(place_of(t, program, plain_source_offset(plain, 4, 4)), "one.lp:3:13");
    CU_ASSERT_EQUAL(plain_source_offset(plain, 5, 1), 0);
    CU_ASSERT_EQUAL(plain_source_offset(plain, 9, 1), 0);
}

static const char *random_text(Test *t) {
    static const char *const PIECES[] = {"p",      "q(X)",
                                         "p",      "q(1;a)",
                                         ".",      ".",
                                         ".",      ". ",
                                         ".\n",    ":-",
                                         ":-",     "←",
                                         ",",      "∧",
                                         ";",      ":",
                                         "a:",     "0::",
                                         "b·c ::", "{p}",
                                         "not ",   "¬",
                                         "-",      "⊤",
                                         "1",      "0xA",
                                         "<",      "(",
                                         ")",      "|",
                                         " ",      "\n",
                                         "\u00A0", "%*",
                                         "*%",     "%",
                                         "\"",     "\n%!label 0\n",
                                         "#show ", "[1]",
                                         ":~"};
    Text text = text_new(t->arena);
    for (uint32_t count = 1 + test_random(t, 6); count > 0; count--) {
        text_put(&text, PIECES[test_random(t, COUNT_OF(PIECES))]);
    }
    return string_format(t->arena, "p.%s.q.", text_string(&text));
}

static const char *shape_of(Test *t, const Program *program) {
    Text text = text_new(t->arena);
    VEC_EACH (const Statement, statement, &program->statements) {
        text_format(&text, "%u/%u ", statement->kind, statement->head.kind);
    }
    return text_string(&text);
}

static Edits keeping_shows(Test *t, const Program *program) {
    Edits edits = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind == STATEMENT_SHOW) {
            Text text = text_new(t->arena);
            plain_write_span(&text, program->sources, statement->span);
            edits_add(t->arena, &edits, statement->span, text_string(&text));
        }
    }
    return edits;
}

TEST(whatever_is_accepted_has_a_plain_text_of_the_same_statements) {
    uint32_t accepted = 0;
    for (int round = 0; round < 5000; round++) {
        const Program *program, *again;
        if (try_text(t, random_text(t), &program) != STATUS_OK) {
            EXPECT_CONTAINS(messages(t), "test.lp:");
            continue;
        }
        accepted++;
        const Edits shows = keeping_shows(t, program);
        const PlainProgram *plain = plain_program(t->arena, program, &shows);
        const ProgramInput input = {"plain.lp", text_of(t, plain)};
        REQUIRE(try_request(t, (ProgramRequest){&input, 1, .clingo_syntax = true}, &again) ==
                STATUS_OK);
        EXPECT_STRING(shape_of(t, again), shape_of(t, program));
        EXPECT_STRING(stripped(t, again), input.text);
    }
    CU_ASSERT(accepted > 100);
}
