#include "questions/explain/answer.h"
#include "tests/support/answers.h"
#include "viz/panels/proof_panel.h"

static const Style PLAIN = {0};

/* Explains the last of `atoms`, which are the model: constants of one letter each. */
static bool explain(Test *t, const char *source, const char *atoms, Explanation *explanation) {
    const ProgramInput input = {.name = "folder/test.lp", .text = source};
    const ProgramRequest request = {.inputs = &input, .input_count = 1};
    const Program *program = NULL;
    if (program_load(t->arena, t->symbols, t->diagnostics, &request, &program) != STATUS_OK) {
        return false;
    }
    Model *model = ARENA_NEW(t->arena, Model);
    for (; *atoms != '\0'; atoms++) {
        VEC_PUSH(t->arena, &model->atoms, symbol_constant(t->symbols, (char[]){*atoms, '\0'}));
    }
    World *world = world_new(t->arena, t->diagnostics, program, model,
                             ARENA_NEW(t->arena, LabelOptions), NULL);
    *explanation = (Explanation){.world = world};
    return world_explain(world, &VEC_LAST(&model->atoms), 1, 0, &explanation->atoms) == STATUS_OK;
}

/* Its edges in order, each as the first lines of its ends. A junction's line has a `+` before it.
 */
static const char *edges_of(Test *t, const Panel *panel) {
    static const char *const ARROWS[EDGE_ROLE_COUNT] = {[EDGE_PREMISE] = " > ",
                                                        [EDGE_ASSUMPTION] = " ~ ",
                                                        [EDGE_ALTERNATIVE] = " | ",
                                                        [EDGE_REDUNDANT] = " - "};
    Text edges = text_new(t->arena);
    VEC_EACH (const FigureEdge, edge, &panel->edges) {
        const FigureNode *from = panel_node(panel, edge->from), *to = panel_node(panel, edge->to);
        text_format(&edges, "%s%s%s%s%s; ", from->role == NODE_ALTERNATIVES ? "+" : "",
                    from->lines.items[0].text, ARROWS[edge->role],
                    to->role == NODE_ALTERNATIVES ? "+" : "", to->lines.items[0].text);
    }
    return text_string(&edges);
}

static const char *svg_of(Test *t, const Explanation *explanation, const Style *style) {
    return test_render(t, "explain", explanation, FORMAT_SVG, style);
}

static const Figure *figure_of(Test *t, const Explanation *explanation, const Style *style) {
    Figure *figure = figure_new(t->arena, style);
    explain_paint(figure, explanation);
    return figure;
}

TEST(a_shared_subproof_is_drawn_once) {
    Explanation explanation;
    REQUIRE(explain(t, "p. x :- p. y :- p, not z. r :- x, y.", "pxyr", &explanation));
    const Panel *panel = figure_of(t, &explanation, &PLAIN)->panels.items[0];
    EXPECT_STRING(edges_of(t, panel), "p > x; not z ~ y; p > y; x > r; y > r; ");
    CU_ASSERT_EQUAL(panel->nodes.count, 5);
}

TEST(a_second_proof_joins_what_is_drawn) {
    Explanation explanation;
    REQUIRE(explain(t, "p. q :- p. r :- q.", "pqr", &explanation));
    const Proofs *proofs = explanation.world->proofs;
    const StepId root = explanation.atoms.items[0].causes[0].proof;
    Panel *panel = figure_add_panel(figure_new(t->arena, &PLAIN), NULL);
    panel_add_proof(panel, proofs, proofs->steps.items[root].premises[0], DEFAULT_MAX_NODES);
    const FigureNodeId node = panel_add_proof(panel, proofs, root, DEFAULT_MAX_NODES);
    CU_ASSERT_EQUAL(panel_add_proof(panel, proofs, root, DEFAULT_MAX_NODES), node);
    EXPECT_STRING(edges_of(t, panel), "p > q; q > r; ");
    CU_ASSERT_EQUAL(panel->nodes.count, 3);
}

TEST(an_svg_names_the_step_and_the_cause_of_a_node) {
    Explanation explanation;
    REQUIRE(explain(t, "a: p. b: p.", "p", &explanation));
    const StepId second = explanation.atoms.items[0].causes[1].proof;
    EXPECT_CONTAINS(svg_of(t, &explanation, &PLAIN),
                    string_format(t->arena,
                                  "<g id=\"c1-s%u\" class=\"node\" data-cause=\"1\" "
                                  "data-step=\"%u\">\n<title>p.\nfolder/test.lp:1",
                                  second, second));
}

TEST(merged_causes_fork_only_where_they_differ) {
    Explanation explanation;
    REQUIRE(explain(t, "a: p. b: p. c: q :- p. d: r :- q.", "pqr", &explanation));
    const Style style = {.view = VIEW_MERGED};
    const Figure *figure = figure_of(t, &explanation, &style);
    REQUIRE(figure->panels.count == 1);
    EXPECT_STRING(edges_of(t, figure->panels.items[0]), "+p > q; q > r; p | +p; p | +p; ");
    EXPECT_CONTAINS(svg_of(t, &explanation, &style), ">in cause 2<");
}

/* That the first premise of each proof's last step is redundant. */
static void add_finding(Test *t, Explanation *explanation) {
    Finding finding = {.kind = FINDING_REDUNDANT_PREMISE,
                       .instances = 3,
                       .instance_total = 40,
                       .atom = symbol_constant(t->symbols, "r"),
                       .premise = symbol_constant(t->symbols, "p"),
                       .equation.values = "a * a·b = a·b"};
    const AtomCauses *atom = &explanation->atoms.items[0];
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        const Step *root = &explanation->world->proofs->steps.items[atom->causes[i].proof];
        finding.span = step_statement(explanation->world->proofs, root)->span;
        VEC_PUSH(t->arena, &finding.marks, (FindingMark){atom->causes[i].proof, root->premises[0]});
    }
    VEC_PUSH(t->arena, &explanation->findings.list, finding);
}

TEST(a_redundant_premise_is_dashed_and_listed) {
    Explanation explanation;
    REQUIRE(explain(t, "a: p. b: q :- p.\nr :- p, q.", "pqr", &explanation));
    add_finding(t, &explanation);
    explanation.findings.other_models = 2;
    EXPECT_STRING(edges_of(t, figure_of(t, &explanation, &PLAIN)->panels.items[0]),
                  "p > q; p - r; q > r; ");
    const char *svg = svg_of(t, &explanation, &PLAIN);
    EXPECT_CONTAINS(svg, ">redundant premise in 3 of 40 instances; for example,");
    EXPECT_CONTAINS(svg, "a * a·b = a·b<");
    EXPECT_CONTAINS(svg, ">test.lp:2:");
    EXPECT_CONTAINS(svg, ">see finding 1<");
    EXPECT_CONTAINS(svg, ">Redundancy is undecided: some questions in 2 other models");
}

TEST(a_redundant_premise_is_dashed_from_a_junction) {
    Explanation explanation;
    REQUIRE(explain(t, "a: p. c: p. b: q :- p. r :- p, q.", "pqr", &explanation));
    add_finding(t, &explanation);
    const Style style = {.view = VIEW_MERGED};
    EXPECT_CONTAINS(edges_of(t, figure_of(t, &explanation, &style)->panels.items[0]), "+p - r; ");
}

TEST(findings_that_are_not_listed_are_counted) {
    Explanation explanation;
    REQUIRE(explain(t, "a: p. b: q :- p. r :- p, q.", "pqr", &explanation));
    for (int i = 0; i < 7; i++) {
        add_finding(t, &explanation);
    }
    EXPECT_CONTAINS(svg_of(t, &explanation, &PLAIN), "and 4 more findings");
}
