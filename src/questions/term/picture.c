#include "questions/term/answer.h"
#include "report/phrases.h"
#include "viz/panels/chain_panel.h"

enum { LONGEST_CAUSE_TERM = 40, FEWEST_PANEL_NODES = 12 };

static void add_panels(Figure *figure, CauseStore *store, const CanonicalTerm *term,
                       const char *title, uint32_t most_nodes) {
    const uint32_t count = term->causes.count;
    if (count == 0) {
        Panel *panel = figure_add_panel(figure, string_format(figure->arena, "%ss: none", title));
        panel_add_node(panel, NODE_LABEL, "0");
        return;
    }
    const uint32_t room = most_nodes > FEWEST_PANEL_NODES ? most_nodes / FEWEST_PANEL_NODES : 1;
    const uint32_t shown = count < room ? count : room;
    for (uint32_t i = 0; i < shown; i++) {
        const TermCause *cause = &term->causes.items[i];
        Panel *panel = figure_add_panel(
            figure, string_format(figure->arena, "%s %u of %u", title, i + 1, count));
        const FigureNodeId end = panel_add_node(panel, NODE_RULE, NULL);
        panel_node(panel, end)->is_goal = true;
        panel_add_line(panel, end, TEXT_TERM,
                       abbreviated(figure->arena, cause->spelling, LONGEST_CAUSE_TERM));
        panel_add_chains(panel, store, cause->cause, end, most_nodes / shown);
    }
    if (shown < count) {
        figure_add_note(figure, string_format(figure->arena,
                                              "%s %u and those after it are left out; raise "
                                              "--max-nodes to see them.",
                                              title, shown + 1));
    }
}

void term_paint(Figure *figure, const void *data) {
    static const char *const TITLES[] = {"First term, cause", "Second term, cause"};
    const TermAnalysis *analysis = data;
    const bool compares = analysis->term_count == MOST_TERMS;
    for (uint32_t i = 0; i < (compares ? MOST_TERMS : 1); i++) {
        add_panels(figure, analysis->store, &analysis->terms[i], compares ? TITLES[i] : "Cause",
                   style_most_nodes(figure->style) / analysis->term_count);
    }
}
