#include "viz/panels/chain_panel.h"
#include "tests/support/test.h"

static const Style PLAIN = {0};

static Label label(Test *t, const char *name, uint32_t number) {
    return symbol_constant(t->symbols, string_format(t->arena, "%s%u", name, number));
}

/* The first line of each node but the end, in the order drawn. Absorbed labels are in brackets. */
static const char *drawn(Test *t, const Style *style, CauseStore *store, Cause cause) {
    Panel *panel = figure_add_panel(figure_new(t->arena, style), NULL);
    const FigureNodeId end = panel_add_node(panel, NODE_RULE, "goal");
    panel_add_chains(panel, store, cause, end, style->max_nodes);
    Text words = text_new(t->arena);
    VEC_EACH (const FigureEdge, edge, &panel->edges) {
        const FigureNode *node = panel_node(panel, edge->from);
        text_format(&words, node->role == NODE_ABSORBED ? "[%s]" : "%s", node->lines.items[0].text);
        text_put(&words, edge->to == end ? "; " : " ");
    }
    return text_string(&words);
}

static Cause chain_of(Test *t, CauseStore *store, const char *name, uint32_t length) {
    Cause cause = CAUSE_ONE;
    for (uint32_t i = 1; i <= length; i++) {
        cause = cause_step_label(store, &cause, 1, label(t, name, i));
    }
    return cause;
}

TEST(an_absorbed_chain_stands_beside_its_absorber) {
    CauseStore *store = cause_store_new(t->arena, t->symbols);
    const Cause premises[] = {chain_of(t, store, "a", 1), chain_of(t, store, "b", 1),
                              chain_of(t, store, "a", 2)};
    EXPECT_STRING(drawn(t, &PLAIN, store, cause_step_label(store, premises, 3, label(t, "r", 1))),
                  "a1 a2 r1; [a1] [r1]; b1 r1; ");
    EXPECT_STRING(drawn(t, &PLAIN, store, CAUSE_ONE), "1; ");
}

TEST(a_long_chain_keeps_its_ends) {
    CauseStore *store = cause_store_new(t->arena, t->symbols);
    EXPECT_STRING(drawn(t, &PLAIN, store, chain_of(t, store, "a", 20000)),
                  "a1 a2 a3 a4 19,992 labels a19997 a19998 a19999 a20000; ");
}

TEST(many_chains_are_counted) {
    CauseStore *store = cause_store_new(t->arena, t->symbols);
    Cause product = CAUSE_ONE;
    for (uint32_t i = 1; i <= 9; i++) {
        product = cause_multiply(store, product, cause_of_label(store, label(t, "v", i)));
    }
    EXPECT_STRING(drawn(t, &PLAIN, store, product), "v1; v2; v3; v4; v5; v6; v7; 2 more chains; ");
    EXPECT_CONTAINS(drawn(t, &(Style){.max_nodes = 50}, store, product), "v8; v9; ");
}

TEST(a_cause_too_large_to_write_shows_its_longest_chains) {
    CauseStore *store = cause_store_new(t->arena, t->symbols);
    Cause top = chain_of(t, store, "a", 1);
    for (uint32_t i = 1; i <= 40; i++) {
        const Cause sides[] = {cause_step_label(store, &top, 1, label(t, "l", i)),
                               cause_step_label(store, &top, 1, label(t, "r", i)), top};
        top = cause_step_label(store, sides, 3, NO_LABEL);
    }
    EXPECT_STRING(drawn(t, &PLAIN, store, top), "a1 l1 l2 l3 33 labels l37 l38 l39 l40; "
                                                "a1 l1 l2 l3 33 labels l37 l38 l39 r40; "
                                                "a1 l1 l2 l3 33 labels l37 l38 r39 l40; "
                                                "other paths; ");
}
