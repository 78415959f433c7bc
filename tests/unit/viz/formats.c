#include "tests/support/test.h"
#include "viz/figure.h"
#include "viz/graphviz.h"

#include <cgraph.h>

static const char AWKWARD[] = "<b>&amp;\\N]]>\"$%_|`\033\377";

static const Style PLAIN = {0};

/* A figure with `text` in every place that can hold a user's. */
static Figure *figure_with(Test *t, const Style *style, const char *text) {
    Figure *figure = figure_new(t->arena, style);
    Panel *panel = figure_add_panel(figure, text);
    const FigureNodeId node = panel_add_node(panel, NODE_FACT, text);
    panel_add_rule(panel, node, text, text);
    panel_node(panel, node)->tooltip = text;
    panel_add_edge(panel, node, panel_add_node(panel, NODE_RULE, ""), EDGE_PREMISE);
    figure_add_caption(figure, TEXT_VALUE, text);
    VEC_PUSH(t->arena, &figure->lists, (FigureList){.title = "List"});
    figure_add_item(figure, 1, (FigureLine){TEXT_PLAIN, text, NULL});
    figure_add_note(figure, text);
    return figure;
}

static Figure *as_it_is(Arena *arena, const Style *style, const void *source) {
    (void)style;
    const Figure *figure = source;
    return ARENA_COPY(arena, figure, 1);
}

static Status render(Test *t, Text *out, const Figure *figure, Format format) {
    return figure_render(out, as_it_is, figure, &(Style){.unfold = true}, format, t->diagnostics);
}

static Slice rendered(Test *t, const Figure *figure, Format format) {
    Text out = text_new(t->arena);
    CU_ASSERT_EQUAL(render(t, &out, figure, format), STATUS_OK);
    return text_slice(&out);
}

static int occurrences(const char *text, const char *part) {
    int count = 0;
    for (const char *at = text; (at = strstr(at, part)) != NULL; at++) {
        count++;
    }
    return count;
}

TEST(text_stays_text_in_svg) {
    const char *svg = rendered(t, figure_with(t, &PLAIN, AWKWARD), FORMAT_SVG).bytes;
    /* The seven places, the tooltip, and the title of the whole. */
    CU_ASSERT_EQUAL(occurrences(svg, ">&lt;b&gt;&amp;amp;\\N&#93;&#93;&gt;&quot;$%_|`��<"), 9);
    CU_ASSERT_EQUAL(occurrences(svg, "<b>"), 0);
}

TEST(text_stays_text_when_graphviz_reads_the_dot) {
    const char *dot = rendered(t, figure_with(t, &PLAIN, AWKWARD), FORMAT_DOT).bytes;
    Graph *graph = graphviz_graph(t->arena);
    FILE *stream = fmemopen((char *)dot, strlen(dot), "r");
    REQUIRE(stream != NULL);
    const bool was_read = agconcat(graph, stream, NULL) != NULL;
    fclose(stream);
    Text svg = text_new(t->arena);
    REQUIRE(was_read && graphviz_lay_out(graph, "dot", t->diagnostics) == STATUS_OK);
    REQUIRE(graphviz_render(&svg, graph, "svg", t->diagnostics) == STATUS_OK);
    /* The seven places, and the tooltip. */
    CU_ASSERT_EQUAL(occurrences(text_string(&svg), "&lt;b&gt;&amp;amp;\\N"), 8);
}

TEST(text_stays_text_in_tex) {
    const char *tex = rendered(t, figure_with(t, &PLAIN, "\\a{$%_&#}"), FORMAT_TEX).bytes;
    /* The seventh place is set in maths, a sign at a time. */
    CU_ASSERT_EQUAL(occurrences(tex, "\\textbackslash{}a\\{\\$\\%\\_\\&\\#\\}"), 6);
    EXPECT_CONTAINS(tex, "\\mbox{\\itshape \\$}\\mbox{\\itshape \\%}");
    EXPECT_STRING(text_string(&t->messages), "");
}

TEST(tex_sets_the_value_in_maths) {
    const char *tex = rendered(t, figure_with(t, &PLAIN, "p = a·b * c + d"), FORMAT_TEX).bytes;
    EXPECT_CONTAINS(tex,
                    "\\(\\mathit{p}=\\mathit{a}\\cdot \\mathit{b}\\ast \\mathit{c}+\\mathit{d}\\)");
}

TEST(tex_says_that_another_script_needs_setting_up) {
    rendered(t, figure_with(t, &PLAIN, "ветер"), FORMAT_TEX);
    EXPECT_CONTAINS(text_string(&t->messages), "not Latin");
}

static uint32_t png_side(Slice png, size_t which) {
    const unsigned char *side = (const unsigned char *)png.bytes + 16 + 4 * which;
    return (uint32_t)side[2] << 8 | side[3];
}

TEST(a_png_follows_its_resolution) {
    const Slice low = rendered(t, figure_with(t, &(Style){.dpi = 72}, AWKWARD), FORMAT_PNG);
    const Slice high = rendered(t, figure_with(t, &(Style){.dpi = 216}, AWKWARD), FORMAT_PNG);
    REQUIRE(slice_starts_with(low, "\x89PNG") && slice_starts_with(high, "\x89PNG"));
    CU_ASSERT_EQUAL(png_side(high, 0), 3 * png_side(low, 0));
    CU_ASSERT_EQUAL(png_side(high, 1), 3 * png_side(low, 1));
    EXPECT_STRING(text_string(&t->messages), "");
}

static Figure *tall_figure(Test *t, uint32_t nodes) {
    Figure *figure = figure_new(t->arena, &PLAIN);
    Panel *panel = figure_add_panel(figure, NULL);
    for (FigureNodeId node = 0; node < nodes; node++) {
        panel_add_node(panel, NODE_RULE, "p");
        if (node > 0) {
            panel_add_edge(panel, node - 1, node, EDGE_PREMISE);
        }
    }
    return figure;
}

TEST(a_png_is_not_shrunk_in_silence) {
    CU_ASSERT(png_side(rendered(t, tall_figure(t, 400), FORMAT_PNG), 1) <= 32767);
    EXPECT_CONTAINS(text_string(&t->messages), "too large for a PNG at 192 dpi, so it is drawn at");
}

TEST(what_tex_or_graphviz_cannot_hold_is_refused) {
    Text out = text_new(t->arena);
    CU_ASSERT_EQUAL(render(t, &out, tall_figure(t, 400), FORMAT_TEX), STATUS_LIMIT);
    CU_ASSERT_EQUAL(render(t, &out, tall_figure(t, 10001), FORMAT_SVG), STATUS_LIMIT);
    EXPECT_CONTAINS(text_string(&t->messages), "that TeX can hold");
    EXPECT_CONTAINS(text_string(&t->messages), "that Graphviz can lay out");
    CU_ASSERT_EQUAL(out.length, 0);
}

TEST(a_character_without_a_font_is_reported) {
    rendered(t, figure_with(t, &PLAIN, "ветер …"), FORMAT_PDF);
    EXPECT_STRING(text_string(&t->messages), "");
    rendered(t, figure_with(t, &PLAIN, "\U000DFFF0"), FORMAT_PDF); /* unassigned */
    EXPECT_CONTAINS(text_string(&t->messages), "(U+DFFF0)");
}

TEST(a_pdf_has_no_date) {
    const Slice pdf = rendered(t, figure_with(t, &PLAIN, AWKWARD), FORMAT_PDF);
    CU_ASSERT(slice_starts_with(pdf, "%PDF"));
    for (size_t at = 0; at < pdf.length; at++) {
        REQUIRE(!slice_starts_with((Slice){pdf.bytes + at, pdf.length - at}, "CreationDate"));
    }
}

TEST(an_empty_figure_renders) {
    static const Format FORMATS[] = {FORMAT_DOT, FORMAT_SVG, FORMAT_PNG, FORMAT_PDF, FORMAT_TEX};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        CU_ASSERT(rendered(t, figure_new(t->arena, &PLAIN), FORMATS[i]).length > 0);
    }
}

/* The second figure reuses freed memory, where addresses run in another order. */
TEST(dot_lists_the_panels_in_order_every_time) {
    enum { PANELS = 20 };
    for (int round = 0; round < 2; round++) {
        Figure *figure = figure_new(t->arena, &PLAIN);
        for (int i = 0; i < PANELS; i++) {
            panel_add_node(figure_add_panel(figure, "title"), NODE_FACT, "p");
        }
        const char *rest = rendered(t, figure, FORMAT_DOT).bytes;
        for (int i = 0; i < PANELS && rest != NULL; i++) {
            rest = strstr(rest, string_format(t->arena, "subgraph cluster_%d {", i));
        }
        CU_ASSERT_PTR_NOT_NULL(rest);
    }
}
