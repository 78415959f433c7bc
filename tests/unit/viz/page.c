#include "viz/layout/page.h"
#include "tests/support/test.h"
#include "viz/layout/stack.h"

#include <math.h>

static const char *random_words(Test *t, uint32_t most) {
    static const char *const WORDS[] = {"p", "reach(10,20), ", "WWWW", "not ", "légère ", "日本"};
    Text words = text_new(t->arena);
    for (uint32_t i = 1 + test_random(t, most); i > 0; i--) {
        text_put(&words, WORDS[test_random(t, COUNT_OF(WORDS))]);
    }
    return text_string(&words);
}

static void add_random_panel(Test *t, Figure *figure) {
    Panel *panel = figure_add_panel(figure, test_random(t, 4) > 0 ? random_words(t, 12) : NULL);
    const uint32_t count = test_random(t, 12);
    for (uint32_t i = 0; i < count; i++) {
        const FigureNodeId node =
            panel_add_node(panel, test_random(t, NODE_ROLE_COUNT), random_words(t, 3));
        panel_add_rule(panel, node, test_random(t, 2) ? random_words(t, 2) : NULL,
                       random_words(t, 20));
        panel_node(panel, node)->is_goal = test_random(t, 5) == 0;
    }
    for (uint32_t i = 0; i < count; i++) {
        panel_add_edge(panel, test_random(t, count), test_random(t, count),
                       test_random(t, EDGE_ROLE_COUNT));
    }
}

static Rect rect_of_lettering(const Lettering *text) {
    const double share = text->anchor == ANCHOR_START ? 0 : text->anchor == ANCHOR_END ? 1 : 0.5;
    return (Rect){text->at.x - share * text->width, text->at.y - 0.75 * text->font.size,
                  text->width, 0.95 * text->font.size};
}

static Rect rect_of_path(const Path *path) {
    Point low = path->points.items[0], high = low;
    VEC_EACH (const Point, point, &path->points) {
        low = (Point){fmin(low.x, point->x), fmin(low.y, point->y)};
        high = (Point){fmax(high.x, point->x), fmax(high.y, point->y)};
    }
    return (Rect){low.x, low.y, high.x - low.x, high.y - low.y};
}

static bool contains(Rect outer, Rect inner) {
    return inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width &&
           inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

static bool overlap(Rect a, Rect b) {
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height &&
           b.y < a.y + a.height;
}

/* The first path of a group is its outline. A bare panel has none. */
static void expect_tidy(Test *t, const Drawing *drawing) {
    VEC(Rect) frames = {0}, texts = {0};
    VEC_PUSH(t->arena, &frames, (Rect){0, 0, drawing->width, drawing->height});
    VEC_EACH (const Mark, mark, &drawing->marks) {
        if (mark->kind == MARK_GROUP) {
            const Rect frame =
                mark[1].kind == MARK_PATH ? rect_of_path(&mark[1].path) : VEC_LAST(&frames);
            CU_ASSERT(strcmp(mark->group.kind, "edge") == 0 || contains(VEC_LAST(&frames), frame));
            VEC_PUSH(t->arena, &frames, frame);
        } else if (mark->kind == MARK_GROUP_END) {
            frames.count--;
        } else if (mark->kind == MARK_LETTERING) {
            const Rect text = rect_of_lettering(&mark->lettering);
            CU_ASSERT(contains(VEC_LAST(&frames), text));
            VEC_EACH (const Rect, other, &texts) {
                REQUIRE(!overlap(text, *other));
            }
            VEC_PUSH(t->arena, &texts, text);
        }
    }
    CU_ASSERT_EQUAL(frames.count, 1);
}

TEST(text_stays_in_its_box_and_clear_of_other_text) {
    for (int round = 0; round < 60; round++) {
        const Style style = {.direction = test_random(t, 4), .detail = test_random(t, 3)};
        Figure *figure = figure_new(t->arena, &style);
        for (uint32_t i = test_random(t, 5); i > 0; i--) {
            add_random_panel(t, figure);
        }
        figure_add_caption(figure, TEXT_VALUE, random_words(t, 40));
        for (uint32_t i = test_random(t, 3); i > 0; i--) {
            VEC_PUSH(t->arena, &figure->lists, (FigureList){.title = random_words(t, 9)});
            figure_add_item(figure, i - 1, (FigureLine){TEXT_PLAIN, random_words(t, 40), NULL});
            figure_add_note(figure, random_words(t, 40));
        }
        Drawing drawing;
        REQUIRE(page_draw(t->arena, figure, t->diagnostics, &drawing) == STATUS_OK);
        expect_tidy(t, &drawing);
    }
}

TEST(a_picture_keeps_to_its_width_with_type_of_seven_points) {
    for (int round = 0; round < 40; round++) {
        const Style style = {.direction = test_random(t, 2) ? DIRECTION_DOWN : DIRECTION_UP,
                             .detail = test_random(t, 3),
                             .is_bare = test_random(t, 2),
                             .width = 200 + test_random(t, 2000) / 10.0};
        Figure *figure = figure_new(t->arena, &style);
        for (uint32_t i = 1 + test_random(t, 3); i > 0; i--) {
            add_random_panel(t, figure);
        }
        figure_add_caption(figure, TEXT_VALUE, random_words(t, 40));
        VEC_PUSH(t->arena, &figure->lists, (FigureList){.title = random_words(t, 9)});
        figure_add_item(figure, 1, (FigureLine){TEXT_PLAIN, random_words(t, 40), NULL});
        Drawing drawing;
        REQUIRE(page_draw(t->arena, figure, t->diagnostics, &drawing) == STATUS_OK);
        CU_ASSERT(drawing.width <= style.width);
        VEC_EACH (const Mark, mark, &drawing.marks) {
            CU_ASSERT(mark->kind != MARK_LETTERING || mark->lettering.font.size > 6.99);
        }
        expect_tidy(t, &drawing);
    }
}

static Rect segment_between(Point from, Point to) {
    return (Rect){fmin(from.x, to.x), fmin(from.y, to.y), fabs(to.x - from.x), fabs(to.y - from.y)};
}

static bool touches(Rect frame, Point point) {
    return contains((Rect){frame.x - 0.1, frame.y - 0.1, frame.width + 0.2, frame.height + 0.2},
                    (Rect){point.x, point.y, 0, 0});
}

/* Edges that shared a stretch of a lane but not their end would show an inference that is none. */
static void expect_apart(const Layout *layout, uint32_t one, uint32_t other) {
    const FigureEdge *edges = layout->panel->edges.items;
    const Path *a = &layout->edges[one].path, *b = &layout->edges[other].path;
    for (uint32_t i = 3; edges[one].to != edges[other].to && i < a->points.count; i += 3) {
        Rect first = segment_between(a->points.items[i - 3], a->points.items[i]);
        for (uint32_t j = 3; first.width < 0.01 && j < b->points.count; j += 3) {
            Rect second = segment_between(b->points.items[j - 3], b->points.items[j]);
            CU_ASSERT(second.width > 0.01 ||
                      !overlap((Rect){first.x, first.y, 1, first.height},
                               (Rect){second.x, second.y, 1, second.height}));
        }
    }
}

TEST(in_a_stack_each_edge_joins_its_own_nodes_and_meets_no_other) {
    for (int round = 0; round < 100; round++) {
        Figure *figure = figure_new(t->arena, &(Style){.direction = test_random(t, 2)});
        add_random_panel(t, figure);
        const Panel *panel = figure->panels.items[0];
        const Layout layout = stack_new(t->arena, panel, 300);
        for (uint32_t i = 0; i < panel->edges.count; i++) {
            const FigureEdge *edge = &panel->edges.items[i];
            const Path *path = &layout.edges[i].path;
            CU_ASSERT(touches(layout.nodes[edge->from].frame, path->points.items[0]));
            CU_ASSERT(touches(layout.nodes[edge->to].frame, layout.edges[i].target));
            for (FigureNodeId node = 0; node < panel->nodes.count; node++) {
                for (uint32_t j = 1; node != edge->from && j < path->points.count; j++) {
                    CU_ASSERT(!overlap(layout.nodes[node].frame,
                                       segment_between(path->points.items[j - 1],
                                                       path->points.items[j])) ||
                              node == edge->to);
                }
            }
            for (uint32_t other = 0; other < i; other++) {
                expect_apart(&layout, i, other);
            }
        }
    }
}

TEST(many_panels_make_several_rows) {
    Figure *figure = figure_new(t->arena, &(Style){0});
    for (int i = 0; i < 100; i++) {
        panel_add_node(figure_add_panel(figure, "Cause"), NODE_FACT, "reach(100,100)");
    }
    Drawing drawing;
    REQUIRE(page_draw(t->arena, figure, t->diagnostics, &drawing) == STATUS_OK);
    CU_ASSERT(drawing.width < 2 * drawing.height && drawing.height < drawing.width);
}

TEST(the_legend_lists_only_what_is_used) {
    Figure *figure = figure_new(t->arena, &(Style){0});
    Panel *panel = figure_add_panel(figure, NULL);
    const FigureNodeId fact = panel_add_node(panel, NODE_FACT, "p");
    const FigureNodeId goal = panel_add_node(panel, NODE_RULE, "q");
    panel_node(panel, goal)->is_goal = true;
    panel_add_edge(panel, fact, goal, EDGE_REDUNDANT);
    const Legend legend = legend_of(t->arena, figure);
    REQUIRE(legend.count == 3);
    EXPECT_STRING(legend.items[0].meaning, "goal");
    EXPECT_STRING(legend.items[1].meaning, "fact");
    EXPECT_STRING(legend.items[2].meaning, "redundant premise");
}

TEST(roles_differ_without_colour) {
    for (NodeRole role = 0; role < NODE_ROLE_COUNT; role++) {
        const NodeLook a = node_look(role, false, THEME_MONO);
        CU_ASSERT(a.pen.fill % 0x010101 == 0 && a.pen.stroke % 0x010101 == 0);
        for (NodeRole other = 0; other < role; other++) {
            const NodeLook b = node_look(other, false, THEME_MONO);
            CU_ASSERT(a.shape != b.shape || a.pen.dash != b.pen.dash ||
                      fabs(a.pen.width - b.pen.width) > 0.5);
        }
    }
}
