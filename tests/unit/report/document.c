#include "report/formats/flow.h"
#include "report/formats/formats.h"
#include "tests/support/answers.h"

static Document *begin(Test *t, Style style, Medium medium, BlockKind kind) {
    Document *document = document_new(t->arena, ARENA_COPY(t->arena, &style, 1), medium);
    document_begin(document, "Title", NULL, NULL);
    document_add(document, kind)->indent = 0;
    return document;
}

static Row *add(Document *document, uint32_t depth, const char *subject, Place place,
                const char *remark) {
    document_add_row(document,
                     (Row){depth, .subject = SENTENCE(document->arena, code(INK_PLAIN, subject)),
                           .place = place, .remark = SENTENCE(document->arena, plain(remark))});
    return &VEC_LAST(&VEC_LAST(&document->blocks)->rows);
}

TEST(columns_line_up_after_wide_letters) {
    Document *document = begin(t, (Style){0}, MEDIUM_WORDS, BLOCK_OUTLINE);
    add(document, 0, "日本", (Place){"a", .line = 10}, "x");
    add(document, 1, "e", (Place){"a", .line = 9}, "y");
    EXPECT_STRING(test_document_text(t, document), "日本  a:10  x\n└─ e  a:9   y\n");
}

TEST(branches_pass_the_further_lines_of_a_row) {
    Document *document = begin(t, (Style){.columns = 24}, MEDIUM_WORDS, BLOCK_OUTLINE);
    add(document, 0, "top", (Place){0}, NULL);
    add(document, 1, "one two three four five six", (Place){0}, NULL);
    add(document, 1, "end", (Place){0}, NULL);
    EXPECT_STRING(test_document_text(t, document),
                  "top\n├─ one two three four\n│    five six\n└─ end\n");
}

TEST(a_narrow_terminal_keeps_the_place_beside_its_atom) {
    Document *document = begin(t, (Style){.columns = 50}, MEDIUM_WORDS, BLOCK_OUTLINE);
    add(document, 0, "at(3,30)", (Place){"lift.lp", .line = 10},
        "at(F,T) :- at(F,T-1), not go(_,T).");
    EXPECT_STRING(test_document_text(t, document),
                  "at(3,30)  lift.lp:10\n  at(F,T) :- at(F,T-1), not go(_,T).\n");
}

TEST(no_line_passes_the_width_and_no_letter_is_lost) {
    for (int round = 0; round < 300; round++) {
        const uint32_t columns = 60 + test_random(t, 60);
        Document *document = begin(t, (Style){.columns = columns}, MEDIUM_WORDS, BLOCK_OUTLINE);
        size_t letters = 0;
        for (uint32_t depth = 0; depth < 10; depth++) {
            char words[2][200] = {0};
            for (uint32_t i = 0; i < 2; i++) {
                for (uint32_t length = 1 + test_random(t, 199); length-- > 0;) {
                    words[i][length] = "xxxxxxxx, "[test_random(t, 10)];
                    letters += words[i][length] == 'x';
                }
            }
            add(document, depth, string_format(t->arena, "%s", words[0]),
                (Place){"a.lp", .line = 7}, string_format(t->arena, "%s", words[1]));
        }
        for (char *line = strtok((char *)test_document_text(t, document), "\n"); line != NULL;
             line = strtok(NULL, "\n")) {
            REQUIRE(string_width(line) <= columns);
            for (; *line != '\0'; line++) {
                letters -= *line == 'x';
            }
        }
        REQUIRE(letters == 0);
    }
}

TEST(a_long_folder_is_named_once) {
    Document *document = begin(t, (Style){0}, MEDIUM_WORDS, BLOCK_TABLE);
    add(document, 0, "p", (Place){"a/rather/long/folder/a.lp", .line = 1}, NULL);
    add(document, 0, "q", (Place){"a/rather/long/folder/b.lp", .line = 2}, NULL);
    add(document, 0, "r", (Place){"short/c.lp", .line = 3}, NULL);
    EXPECT_STRING(test_document_text(t, document), "p  a.lp:1\nq  b.lp:2\nr  short/c.lp:3\n\n"
                                                   "Files: a.lp, b.lp in a/rather/long/folder/\n");
}

TEST(a_row_of_a_page_holds_the_rows_under_it) {
    Document *document = begin(t, (Style){0}, MEDIUM_PAGE, BLOCK_OUTLINE);
    add(document, 0, "p", (Place){0}, NULL);
    add(document, 1, "<q>", (Place){0}, "fact");
    add(document, 0, "r", (Place){0}, NULL);
    Text html = text_new(t->arena);
    html_write_blocks(html_writer_new(&html, document), document->blocks.items, 1);
    EXPECT_CONTAINS(text_string(&html), "<details open><summary");
    EXPECT_CONTAINS(text_string(&html), "<code>&#60;q&#62;</code>");
    EXPECT_CONTAINS(text_string(&html), "fact</span></div>\n</details><div");
}

TEST(a_bar_does_not_end_a_markdown_cell) {
    Document *document = begin(t, (Style){0}, MEDIUM_WORDS, BLOCK_TABLE);
    add(document, 0, "q|r", (Place){0}, "from 1")->number = 2;
    Text markdown = text_new(t->arena);
    document_finish(document);
    document_write_markdown(&markdown, document, NULL);
    EXPECT_CONTAINS(text_string(&markdown), "| 2 | `q\\|r` |  | from 1 |\n");
}
